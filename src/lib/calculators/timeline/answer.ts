import { dateName } from '../../finance/dates.ts';
import { type Decimal, ONE, snap } from '../../finance/decimal.ts';
import { dateAt } from '../../finance/timeline/clock.ts';
import { legFactor } from '../../finance/timeline/moving.ts';
import type { Stretch } from '../../finance/timeline/terms.ts';
import type { Format } from '../../numbers/format.ts';
import { plural } from '../../numbers/words.ts';
import { type Note, notesOf, type NumberResult } from '../../worked/worked.ts';
import { asShown, compounded, quoted } from '../common/words.ts';
import { CONVENTION_NAMES } from '../day-count/conventions.ts';
import type { Solved } from './solved.ts';
import { timeName, when } from './words.ts';

const list = (items: readonly string[], type: 'conjunction' | 'disjunction'): string =>
  new Intl.ListFormat('en-GB', { type }).format(items);

/** A loss of nearly everything keeps enough places to tell it from −100%. */
function rateDecimals(rate: Decimal): number | undefined {
  const left = rate.plus(1);
  return left.lt(0.01) ? Math.min(28, 1 - left.e) : undefined;
}

/** One value of the unknown, as it is written. */
export function fitText({ unknown, terms }: Solved, fit: Decimal, format: Format): string {
  if (unknown !== 'time') return unknown === 'rate' ? format.rate(fit, rateDecimals(fit)) : format.money(fit);
  const date = dateAt(terms.clock, fit);
  return date ? dateName(date) : format.span(fit, 'year');
}

const fitsText = (solved: Solved, format: Format): string =>
  list(
    solved.fits.map((fit) => fitText(solved, fit, format)),
    'disjunction',
  );

export function results(solved: Solved, format: Format): [NumberResult, ...NumberResult[]] {
  const { unknown, fits, x, terms, value } = solved;
  const label = `Value ${when(terms.at, terms.clock, format)}`;
  const total: NumberResult = { name: 'value', label, idleLabel: 'Value', kind: 'money', value };
  if (!unknown || !x) return [total];
  const text =
    fits.length > 1 || (unknown === 'time' && terms.clock.origin) ? fitsText(solved, format) : undefined;
  const found = {
    amount: { label: 'The unknown amount', kind: 'money' },
    rate: { label: 'The rate a year', kind: 'rate', decimals: rateDecimals(x) },
    time: { label: 'The unknown time', kind: 'time', unit: 'year' },
  } as const;
  return [
    { name: 'x', idleLabel: 'The unknown', value: x, text, ...found[unknown] },
    solved.asked.at === 'x' ? { ...total, label: 'Value then' } : total,
  ];
}

const MOST_RATES_NAMED = 3;

/** "6% a year, compounded yearly, then from 2 years 5% a year, simple interest". */
function ratesInWords({ asked, terms }: Solved, format: Format): string {
  const open = new Set(asked.stretches.flatMap(({ from, rate }) => (rate === 'x' ? String(from) : [])));
  const words = ({ rate, compounding }: Stretch, unknown: boolean): string =>
    unknown ? `that rate, ${compounded(compounding, format)}` : quoted(rate, compounding, format);
  const owns = terms.rows.flatMap(({ own }, index) =>
    own ? words(own, asked.rows[index]?.own?.rate === 'x') : [],
  );
  const shared = terms.stretches.map(
    (stretch, index) =>
      (index ? `then from ${timeName(stretch.from, terms.clock, format)} on at ` : '') +
      words(stretch, open.has(String(stretch.from))),
  );
  const named = owns.length > MOST_RATES_NAMED ? 'their own rates' : owns.join(', and at ');
  if (owns.length === terms.rows.length) return `The rows earn interest at ${named}.`;
  const usual =
    shared.length > MOST_RATES_NAMED
      ? `the ${format.count(shared.length)} rates listed, each in its turn`
      : shared.join(', ');
  return owns.length ? `Interest is at ${usual}, but for the rows at ${named}.` : `Interest is at ${usual}.`;
}

export function describe(solved: Solved, format: Format): string {
  const { unknown, terms, value, asked } = solved;
  const fits = unknown ? fitsText(solved, format) : '';
  const at = asked.at === 'x' ? '' : ` ${when(terms.at, terms.clock, format)}`;
  const worth = value.isZero() ? 'balance' : `come to ${format.sum(value)}`;
  const story = !unknown
    ? `Altogether this is worth ${format.money(value)}${at}.`
    : asked.at === 'x'
      ? `The payments ${worth} when the time is ${fits}.`
      : `The payments ${worth}${at} when the unknown ${unknown} is ${fits}.`;
  const days = terms.clock.origin ? ` Days are counted on ${CONVENTION_NAMES[terms.clock.convention]}.` : '';
  return `${story} ${ratesInWords(solved, format)}${days}`;
}

/** The value of yearly sums at the start, under one yearly rate, is what a spreadsheet's NPV is often taken for. */
function spreadsheetRemark({ unknown, terms, value }: Solved, format: Format): string | false {
  const { rows, stretches, at, clock } = terms;
  const [stretch] = stretches;
  const yearly = rows.every(
    ({ time, every, own, count }) =>
      time.isInteger() && time.gte(0) && every.years.eq(1) && !own && count < Infinity,
  );
  const startsNow = rows.some(({ time, amount }) => time.isZero() && !amount.isZero());
  if (unknown || clock.origin || !at.isZero() || !yearly || !startsNow || rows.length < 2) return false;
  if (!stretch || stretches.length > 1 || String(stretch.compounding) !== '1') return false;
  const late = snap(value.times(legFactor({ stretch, years: ONE.neg() })));
  return (
    !asShown(late, format).eq(asShown(value, format)) &&
    `This is the net present value. A spreadsheet’s NPV of the same sums says ${format.money(late)}, because it takes the first to be a year away, and so discounts every one a year too much. Keep the first sum outside the brackets.`
  );
}

export function remarks(solved: Solved, format: Format): Note[] {
  const { unknown, fits, x, terms } = solved;
  const simple = terms.rows.some(({ own }) =>
    (own ? [own] : terms.stretches).some(({ compounding }) => compounding === 'simple'),
  );
  return notesOf([
    x &&
      unknown &&
      fits.length > 1 &&
      `${format.count(fits.length)} ${plural(unknown)} fit, and each is right. The working and the timeline use ${fitText(solved, x, format)}.`,
    unknown === 'time' && x?.lt(0) && !terms.clock.origin && 'A negative time is before the start.',
    unknown === 'amount' &&
      x &&
      asShown(x, format).lt(0) &&
      'It is negative, so that money goes the other way from the sign that you gave it.',
    simple &&
      unknown &&
      terms.rows.length > 1 &&
      'With simple interest, the answer depends on the date of valuation. Use the one that was agreed. The running balance moves forward only, so it may not end where this does.',
    terms.stretches.filter(({ compounding }) => compounding === 'simple').length > 1 &&
      'At each change of rate, the simple interest so far is added, and earns interest from then on.',
    spreadsheetRemark(solved, format),
  ]);
}
