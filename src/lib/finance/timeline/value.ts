import { finish } from '../arguments.ts';
import { type Decimal, sumOf, ZERO } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import { moverTo } from './moving.ts';
import { cutByRate, paymentsOf, type PaymentRun, runOf } from './series.ts';
import {
  filledIn,
  MAX_TIMELINE_PAYMENTS,
  readTimeline,
  type Row,
  type Stretch,
  type Terms,
  type Timeline,
} from './terms.ts';

/** Some of a row's payments, and their value at the time of valuation. */
export interface Part {
  first: number;
  count: number;
  /** Left out where each payment had to be moved by itself. */
  run?: PaymentRun;
  value: Decimal;
}

export const ratesOf = ({ own }: Row, { stretches }: Terms): readonly Stretch[] => (own ? [own] : stretches);

/** As `sumOf`, for a list too long to spread. */
export function total(values: Iterable<Decimal>): Decimal {
  let [plus, minus] = [ZERO, ZERO];
  for (const value of values) {
    if (value.isNegative()) minus = minus.plus(value);
    else plus = plus.plus(value);
  }
  return sumOf(plus, minus);
}

function partsOf(row: Row, terms: Terms, move: (time: Decimal) => Decimal): Part[] {
  const oneByOne = (first: number, end: number): Part => {
    if (end - first > MAX_TIMELINE_PAYMENTS) {
      const message =
        'Payments for ever cannot be valued at simple interest. Use a compound rate, or give them an end.';
      throw new FinanceError('no-solution', 'flows', message);
    }
    const payments = [...paymentsOf(row, terms.clock, first, end)];
    return {
      first,
      count: end - first,
      value: total(payments.map(({ time, amount }) => amount.times(move(time)))),
    };
  };
  if (row.date || row.count === 1) return [oneByOne(0, row.count)];
  return cutByRate(row, ratesOf(row, terms)).map(({ stretch, first, end }) => {
    if (stretch.compounding === 'simple') return oneByOne(first, end);
    const run = runOf(row, stretch, first, end - first);
    return { first, count: run.count, run, value: run.value.times(move(run.time)) };
  });
}

/** The parts of each row, with guard digits. */
export function moveRows(terms: Terms): Part[][] {
  const shared = moverTo(terms.stretches, terms.at);
  const moved: Part[][] = [];
  for (const [index, row] of [...terms.rows.entries()].sort(([, a], [, b]) => a.time.cmp(b.time)))
    moved[index] = partsOf(row, terms, row.own ? moverTo([row.own], terms.at) : shared);
  return moved;
}

export const valueOfParts = (parts: readonly Part[]): Decimal => total(parts.map(({ value }) => value));

export const valueOf = (terms: Terms): Decimal => valueOfParts(moveRows(terms).flat());

export interface TimelineValue {
  /** The sum of every flow, each moved to `at` through the rates between. */
  value: Decimal;
  /** What each row adds to it. */
  rows: Decimal[];
}

export function valueTimeline(timeline: Omit<Timeline, 'equals'>): TimelineValue {
  const terms = readTimeline(timeline);
  if (terms.unknown)
    throw new FinanceError(
      'invalid',
      'flows',
      'This timeline has an unknown, x. Fill it in, or use solveTimeline.',
    );
  const moved = moveRows(filledIn(terms));
  return {
    value: finish(valueOfParts(moved.flat()), 'flows'),
    rows: moved.map((parts) => finish(valueOfParts(parts), 'flows')),
  };
}
