import { readNumber, readRate } from '../arguments.ts';
import { type Compounding, type Frequency, readCompounding, readNominalRate } from '../compounding.ts';
import { type CalendarDate, readDate } from '../dates.ts';
import type { Convention } from '../day-counts.ts';
import { type Decimal, type Numeric, ONE, ZERO } from '../decimal.ts';
import { FinanceError, inRow } from '../errors.ts';
import {
  type Clock,
  clockFor,
  FURTHEST_YEARS,
  isDate,
  readSpan,
  readTime,
  type Span,
  type Time,
} from './clock.ts';

/** One payment, or a series of them. `'x'` may stand for its amount (also `'-x'`, `'2x'`), its time or its rate. */
export interface Flow {
  amount: Numeric;
  /** Of the first payment. */
  time: Time;
  count?: Numeric | 'forever';
  /** Between payments: a year if left out. */
  every?: Time;
  /** Payment k, counted from 0, is amount × (1 + growth)^k + k × step. */
  step?: Numeric;
  growth?: Numeric;
  /** A yearly rate of its own, in place of the timeline's. */
  rate?: Numeric;
  compounding?: Compounding | 'simple';
}

/** The yearly rate from `time` on. The earliest also applies before its time. */
export interface RateChange {
  rate: Numeric;
  time?: Time;
  compounding?: Compounding | 'simple';
}

export interface Timeline {
  flows: readonly Flow[];
  rates?: readonly RateChange[];
  /** The time of valuation: 0, or the earliest date, if left out. */
  at?: Time;
  /** What the value must be, where there is an unknown: 0 if left out. */
  equals?: Numeric;
  convention?: Convention;
}

export type Unknown = 'amount' | 'rate' | 'time';

/** `Open` is `'x'` while there is an unknown, and `never` once it has been filled in. */
export interface Stretch<Open = never> {
  from: Decimal | Open;
  rate: Decimal | Open;
  compounding: Frequency | 'simple';
}

export interface Row<Open = never> {
  amount: Decimal;
  /** How many times the unknown is added to `amount`. */
  multiple: Decimal;
  time: Decimal | Open;
  /** Set where its payments step through the calendar. Otherwise they are evenly spaced. */
  date?: CalendarDate;
  /** Infinity, for ever. */
  count: number;
  every: Span;
  step: Decimal;
  growth: Decimal;
  own?: Stretch<Open>;
}

/** A timeline that has been read. */
export interface Terms<Open = never> {
  rows: Row<Open>[];
  stretches: Stretch<Open>[];
  at: Decimal | Open;
  equals: Decimal;
  clock: Clock;
  unknown?: Unknown;
}

export const MAX_ROWS = 1000;
export const MAX_TIMELINE_PAYMENTS = 50_000;

function readStretch({ rate, compounding = 1 }: Omit<RateChange, 'time'>, from: Decimal | 'x'): Stretch<'x'> {
  if (compounding === 'simple')
    return { from, compounding, rate: rate === 'x' ? 'x' : readRate(rate, 'rate') };
  const frequency = readCompounding(compounding, 'compounding');
  return {
    from,
    compounding: frequency,
    rate: rate === 'x' ? 'x' : readNominalRate(rate, frequency, 'rate').rate,
  };
}

function readCount(count: Flow['count'] = 1): number {
  if (count === 'forever') return Infinity;
  const number = readNumber(count, 'count');
  if (number.isInteger() && number.gte(1) && number.lte(MAX_TIMELINE_PAYMENTS)) return number.toNumber();
  throw new FinanceError(
    'out-of-range',
    'count',
    'The count must be a whole number from 1 to 50,000, or forever.',
  );
}

function readRow(flow: Flow, clock: Clock): Row<'x'> {
  const [, sign, times] = (typeof flow.amount === 'string' && /^([+-]?)([\d.]*)x$/.exec(flow.amount)) || [];
  const count = readCount(flow.count);
  const every = readSpan(flow.every ?? 1, 'every');
  const fail = (message: string): never => {
    throw new FinanceError('out-of-range', 'flows', message);
  };
  if (every.years.lt(1e-6)) fail('The time between payments must be more than 0.');
  if (count < Infinity && every.years.times(count - 1).gt(FURTHEST_YEARS))
    fail('These payments run for over 100,000 years. Use fewer, or make them last for ever.');
  const onCalendar = isDate(flow.time) && count < Infinity;
  if (onCalendar && count > 1 && !every.days && !every.months)
    fail('With dates, the time between payments must be whole days or whole months.');
  if (flow.rate === undefined && flow.compounding !== undefined)
    fail('It has a compounding of its own but no rate. Give it a rate, or clear the compounding.');
  return {
    amount: sign === undefined ? readNumber(flow.amount, 'amount') : ZERO,
    multiple: sign === undefined ? ZERO : readNumber(sign + (times || '1'), 'amount'),
    time: flow.time === 'x' ? 'x' : readTime(clock, flow.time, 'time'),
    date: onCalendar ? readDate(String(flow.time), 'time') : undefined,
    count,
    every,
    step: readNumber(flow.step ?? ZERO, 'step'),
    growth: readRate(flow.growth ?? ZERO, 'growth'),
    own: flow.rate === undefined ? undefined : readStretch({ ...flow, rate: flow.rate }, ZERO),
  };
}

function readStretches(rates: readonly RateChange[], clock: Clock): Stretch<'x'>[] {
  const seen = new Set<string>();
  return rates.map(({ time = 0, ...rate }, index) =>
    inRow('rates', index, () => {
      // Among dates, 0 is the first of them: so one rate needs no date.
      const from = time === 'x' ? 'x' : String(time) === '0' ? ZERO : readTime(clock, time, 'time');
      if (from !== 'x' && seen.has(String(from)))
        throw new FinanceError(
          'invalid',
          'rates',
          'Another rate starts at the same time. Change the time of one.',
        );
      seen.add(String(from));
      return readStretch(rate, from);
    }),
  );
}

function unknownOf({ rows, stretches, at }: Terms<'x'>): Unknown | undefined {
  const times = [at, ...rows.map(({ time }) => time), ...stretches.map(({ from }) => from)];
  const counts = {
    amount: rows.filter(({ multiple }) => !multiple.isZero()).length,
    rate: [...stretches, ...rows.map(({ own }) => own)].filter((stretch) => stretch?.rate === 'x').length,
    time: times.filter((time) => time === 'x').length,
  };
  const kinds = (['amount', 'rate', 'time'] as const).filter((kind) => counts[kind]);
  if (kinds.length < 2 && counts.time < 2) return kinds[0];
  const clash =
    kinds.length < 2
      ? 'Only one time can be unknown'
      : `Both the ${kinds[0]} and the ${kinds[1]} are unknown`;
  throw new FinanceError(
    'no-solution',
    'flows',
    `${clash}. One equation finds one thing, so fill in the other.`,
  );
}

export function readTimeline({ flows, rates = [], at, equals = ZERO, convention }: Timeline): Terms<'x'> {
  for (const [field, list] of Object.entries({ flows, rates })) {
    if (!Array.isArray(list)) throw new FinanceError('invalid', field, `${field} must be a list of rows.`);
    if (list.length > MAX_ROWS)
      throw new FinanceError('out-of-range', field, 'The limit is 1,000 rows. Remove some.');
  }
  if (!flows.length) throw new FinanceError('invalid', 'flows', 'There are no payments. Add at least one.');
  const times = flows.map(({ time }) => time);
  times.forEach((time, index) => isDate(time) && inRow('flows', index, () => readDate(time, 'time')));
  const clock = clockFor(times.every((time) => time === 'x') ? [at ?? 0] : times, convention);
  const rows = flows.map((flow, index) => inRow('flows', index, () => readRow(flow, clock)));
  if (rows.reduce((total, { count }) => total + (count < Infinity ? count : 1), 0) > MAX_TIMELINE_PAYMENTS)
    throw new FinanceError('out-of-range', 'flows', 'The limit is 50,000 payments in all. Use fewer.');
  if (!rates.length && rows.some(({ own }) => !own))
    throw new FinanceError('invalid', 'rates', 'There is no rate. Add one, even if it is 0.');
  const terms: Terms<'x'> = {
    rows,
    stretches: readStretches(rates, clock),
    at: at === 'x' ? 'x' : at === undefined || String(at) === '0' ? ZERO : readTime(clock, at, 'at'),
    equals: readNumber(equals, 'equals'),
    clock,
  };
  return { ...terms, unknown: unknownOf(terms) };
}

/** The timeline with a value in place of its unknown, and its rates in order of time. */
export function filledIn(terms: Terms<'x'>, x: Decimal = ONE): Terms {
  const known = (value: Decimal | 'x'): Decimal => (value === 'x' ? x : value);
  const stretch = ({ from, rate, compounding }: Stretch<'x'>): Stretch => ({
    from: known(from),
    rate: known(rate),
    compounding,
  });
  return {
    ...terms,
    at: known(terms.at),
    stretches: terms.stretches.map(stretch).sort((a, b) => a.from.cmp(b.from)),
    rows: terms.rows.map((row) => ({
      ...row,
      amount: row.multiple.isZero() ? row.amount : row.multiple.times(x),
      time: known(row.time),
      own: row.own && stretch(row.own),
    })),
  };
}
