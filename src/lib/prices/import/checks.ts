import { Decimal } from '../../finance/decimal.ts';
import { periodInWords, periodText } from '../period.ts';
import { Refusal } from './refusal.ts';
import { BASE_PERIODS, publishedDecimals, type Release } from './sources.ts';
import { countsOf, figuresOf, type Tables } from './table.ts';

/** The largest believable move of a national index, as a factor. The record is 1.06 in a month and 1.30 in a year. */
const LARGEST_STEP = { month: 1.1, year: 1.4 };
/** Each national index has stood above this since 1975, and none of their yearly rates has reached it. */
const INDEX_FLOOR = { since: '1975', level: 30 };
/** Fewer figures than this say nothing about a file as a whole. */
const ENOUGH = 3;

/** Checks that a file's figures are what its headings say, alone and against the tables. */
export function checkFigures(releases: readonly Release[], tables: Tables): void {
  for (const release of releases) (release.source.kind === 'index' ? checkIndex : checkPercents)(release);
  checkAgreement(releases, tables);
  for (const release of releases) {
    const future = [...release.figures.keys()].find(
      (period) => release.released && period > release.released,
    );
    if (future)
      throw new Refusal(
        `It has a figure for ${periodInWords(future)}, after its release on ${release.released}. Import the download as it came.`,
      );
    if (release.source.kind === 'index') checkSteps(release, figuresOf(tables.get(release.source.id)));
  }
}

/** A file cut off between two rows looks sound, but stops before the table does. */
export function checkWhole(releases: readonly Release[], id: string, tables: Tables): void {
  const release = releases.find(({ source }) => source.id === id);
  if (!release) throw new Refusal(`It is not the series for ${id}. Check its address.`);
  const held = tables.get(id)?.last;
  if (held && !release.figures.has(held))
    throw new Refusal(
      `It lacks ${periodInWords(held)}, which the table has, so it was cut off or is out of date. Try again later.`,
    );
}

function checkIndex({ source, figures }: Release): void {
  for (const [period, figure] of figures) {
    if (Number(figure) <= (period >= INDEX_FLOOR.since ? INDEX_FLOOR.level : 0)) {
      throw new Refusal(
        `${periodInWords(period)} is ${figure}, which looks like a percent change, not an index with ${source.base}. Download the index.`,
      );
    }
    if (source.neverPublished?.includes(period)) {
      throw new Refusal(
        `It gives ${figure} for ${periodInWords(period)}, which was never published. Remove that estimate.`,
      );
    }
    if (period === BASE_PERIODS[source.id] && Number(figure) !== 100) {
      throw new Refusal(
        `${periodInWords(period)} is ${figure}, so the base is no longer ${source.base}: see docs/price-data.md.`,
      );
    }
  }
  for (const decimals of [1, 3]) {
    const group = [...figures].filter(([period]) => publishedDecimals(source, period) === decimals);
    if (group.length >= 6 && group.every(([, figure]) => new Decimal(figure).decimalPlaces() < decimals)) {
      throw new Refusal(
        'Its figures have been rounded to fewer decimals than are published. Import the download as it came.',
      );
    }
  }
}

function checkPercents({ source, figures }: Release): void {
  for (const [year, figure] of figures) {
    if (Number(figure) === 100 && year === '2010') {
      throw new Refusal(
        `${source.name} is exactly 100 in 2010, so this is the index (2010 = 100), not the percent change. Download ${source.seriesId}.`,
      );
    }
    if (Number(figure) <= -100)
      throw new Refusal(`${source.name} is ${figure} in ${year}, but prices cannot fall by 100% or more.`);
  }
}

/** A revision moves a few figures. A new base, or another series under the right heading, moves most. */
function checkAgreement(releases: readonly Release[], tables: Tables): void {
  const shared = releases.flatMap(({ source, figures }) => {
    const held = figuresOf(tables.get(source.id));
    return [...figures].flatMap(([period, now]) => {
      const was = held.get(period);
      return was ? { source, period, was, now } : [];
    });
  });
  const far = shared.filter(
    ({ source, was, now }) =>
      Math.abs(Number(now) - Number(was)) > (source.kind === 'index' ? Number(was) / 100 : 1),
  );
  const [example] = far;
  if (!example || far.length < ENOUGH || far.length * 2 <= shared.length) return;
  const { source, period, was, now } = example;
  throw new Refusal(
    `${far.length} of the ${shared.length} figures that it shares with the tables are far from them (${source.name}, ${periodInWords(period)}: ${now}, not ${was}). ` +
      `It looks like ${source.kind === 'index' ? 'a changed base' : 'an index in place of percent changes'}, or another series: see docs/price-data.md.`,
  );
}

/** Catches a slipped decimal mark, and a new base in a file that only continues the table. */
function checkSteps({ figures }: Release, held: ReadonlyMap<string, string>): void {
  const all = new Map([...held, ...figures]);
  for (const monthly of [false, true]) {
    countsOf(all.keys(), monthly).forEach((count, place, counts) => {
      const previous = counts[place - 1] ?? count;
      const before = periodText({ monthly, count: previous });
      const after = periodText({ monthly, count });
      const apart = count - previous;
      const limit = monthly
        ? LARGEST_STEP.month * LARGEST_STEP.year ** ((apart - 1) / 12)
        : LARGEST_STEP.year ** apart;
      const step = Number(all.get(after)) / Number(all.get(before));
      if (Math.max(step, 1 / step) <= limit) return;
      throw new Refusal(
        `The index would jump from ${all.get(before)} in ${periodInWords(before)} to ${all.get(after)} in ${periodInWords(after)}. Look for a changed base, percent changes in place of the index, or a mistyped figure.`,
      );
    });
  }
}
