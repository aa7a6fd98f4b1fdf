import { FinanceError } from '../finance/errors.ts';
import { parsePeriod, periodInWords } from './period.ts';
import type { PriceSeries } from './series.ts';
import { runAt, timelineOf, type UnbrokenRun, type PriceTimeline } from './timeline.ts';

export type DateField = 'from' | 'to';

interface Place {
  readonly timeline: PriceTimeline;
  readonly count: number;
  readonly run: UnbrokenRun;
}

/** Finds a date in a series, or throws a sentence that names the nearest dates that work. */
export function locate(series: PriceSeries, text: string, field: DateField): Place {
  const period = parsePeriod(text);
  if (!period)
    throw new FinanceError('invalid', field, 'Enter a year such as 2000, or a month such as 2000-01.');
  const timeline = timelineOf(series, period.monthly);
  const run = runAt(timeline, period.count);
  if (run) return { timeline, count: period.count, run };
  throw new FinanceError('out-of-range', field, whyMissing(series, text, timeline, period.count));
}

/** Finds two dates that can be compared: both years or both months, with no broken chain between them. */
export function locatePair(
  series: PriceSeries,
  from: string,
  to: string,
): { timeline: PriceTimeline; start: number; end: number } {
  const { timeline, count: start, run } = locate(series, from, 'from');
  const other = locate(series, to, 'to');
  if (timeline.monthly !== other.timeline.monthly) {
    const years = [from, to].map((text) => nearestYears(series, text)[0]).join(' and ');
    throw new FinanceError(
      'invalid',
      'to',
      `Use two months or two years, such as ${years}, not one of each.`,
    );
  }
  const end = other.count;
  if (timeline.chained && run.first !== other.run.first) {
    const forwards = end > start;
    const place = timeline.runs.indexOf(run) + (forwards ? 0 : -1);
    const gapFirst = (timeline.runs[place]?.last ?? 0) + 1;
    const gapLast = timeline.runs[place + 1]?.first;
    const gap = gapFirst === gapLast ? gapFirst : `${gapFirst} to ${gapLast}`;
    throw new FinanceError(
      'out-of-range',
      'to',
      `${series.name} has no inflation figure for ${gap}, so prices cannot be compared across that gap. ` +
        `The nearest dates that work are ${from} to ${forwards ? run.last : run.first}, ` +
        `or ${forwards ? other.run.first : other.run.last} to ${to}.`,
    );
  }
  return { timeline, start, end };
}

function whyMissing(series: PriceSeries, text: string, timeline: PriceTimeline, count: number): string {
  const { name } = series;
  const date = periodInWords(text);
  const dates = neighbours(timeline, count);
  if (timeline.monthly && dates.length === 0) {
    return `${name} has yearly figures only. ${nearest(nearestYears(series, text))}`;
  }
  if (series.neverPublished?.includes(text)) {
    return `The index for ${date} was never published by the ${series.publisher}. ${nearest(dates)}`;
  }
  if (!timeline.monthly && series.last.startsWith(`${text}-`)) {
    const latest = `For ${text}, give both dates as months, up to ${periodInWords(series.last)}.`;
    return `${name} has no annual average for ${text} yet. ${nearest(dates)} ${latest}`;
  }
  const year = text.slice(0, 4);
  const byYear = timeline.monthly && runAt(timelineOf(series, false), Number(year));
  return `${name} has no figure for ${date}. ${nearest(dates)}${byYear ? ` Or give both dates as years: ${year} has a figure.` : ''}`;
}

/** The last date before a missing one and the first after it, where there are any. */
function neighbours(timeline: PriceTimeline, count: number): string[] {
  const before = timeline.runs.filter(({ last }) => last < count).at(-1)?.last;
  const after = timeline.runs.find(({ first }) => first > count)?.first;
  return [before, after].flatMap((near) => (near === undefined ? [] : periodInWords(timeline.text(near))));
}

function nearestYears(series: PriceSeries, text: string): string[] {
  const years = timelineOf(series, false);
  const year = text.slice(0, 4);
  return runAt(years, Number(year)) ? [year] : neighbours(years, Number(year));
}

function nearest(dates: string[]): string {
  if (dates.length === 0) return 'Give both dates as months.';
  return `The nearest ${dates.length > 1 ? 'dates that work are' : 'date that works is'} ${dates.join(' and ')}.`;
}
