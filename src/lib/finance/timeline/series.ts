// The payments of one row, one by one or in runs that have a closed form.
import type { CalendarDate } from '../dates.ts';
import { Decimal, ONE, ZERO } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import { type Clock, dateAfter, yearsTo } from './clock.ts';
import { legFactor, stretchAt } from './moving.ts';
import type { Row, Stretch } from './terms.ts';

export interface Payment {
  time: Decimal;
  amount: Decimal;
  date?: CalendarDate;
}

/** Evenly spaced payments under one compound rate. */
export interface PaymentRun {
  stretch: Stretch;
  /** The place of its first payment in the row, from 0. */
  first: number;
  count: number;
  time: Decimal;
  /** The first payment is `growing + added`. The first part grows, and the second rises by the step. */
  growing: Decimal;
  added: Decimal;
  /** The rate from one payment to the next. */
  periodic: Decimal;
  /** What they are all worth at the time of the first. */
  value: Decimal;
}

export function* paymentsOf(row: Row, clock: Clock, first = 0, end = row.count): Generator<Payment> {
  const multiplier = row.growth.plus(1);
  let growing = first ? row.amount.times(multiplier.pow(first)) : row.amount;
  for (let place = first; place < end; place += 1) {
    const date = row.date && dateAfter(row.date, row.every, place);
    const time = !place
      ? row.time
      : date
        ? yearsTo(clock, date)
        : row.every.years.times(place).plus(row.time);
    yield { time, date, amount: row.step.isZero() ? growing : growing.plus(row.step.times(place)) };
    if (!row.growth.isZero()) growing = growing.times(multiplier);
  }
}

/** Σ q^k and Σ k q^k for k from 0 to count − 1. Doubling the count needs no division, so q may be as near 1 as it likes. */
function powerSums(q: Decimal, count: number): { level: Decimal; rising: Decimal; power: Decimal } {
  if (count === Infinity) {
    const level = ONE.div(ONE.minus(q));
    return { level, rising: level.pow(2).times(q), power: ZERO };
  }
  if (!count) return { level: ZERO, rising: ZERO, power: ONE };
  const half = count >> 1;
  const { level, rising, power } = powerSums(q, half);
  const [odd, square] = [count % 2, power.times(power)];
  return {
    level: level.times(power.plus(1)).plus(square.times(odd)),
    rising: rising.plus(power.times(rising.plus(level.times(half)))).plus(square.times(odd * 2 * half)),
    power: odd ? square.times(q) : square,
  };
}

const NO_FINITE_VALUE =
  'Payments for ever that grow as fast as the rate, or faster, have no value: their sum has no limit. Lower the growth, raise the rate, or give them an end.';
const NO_DISCOUNT =
  'Payments for ever have no value unless the rate is above 0: their sum has no limit. Raise the rate, or give them an end.';

export function runOf(row: Row, stretch: Stretch, first: number, count: number): PaymentRun {
  const back = legFactor({ stretch, years: row.every.years.neg() });
  const ratio = back.times(row.growth.plus(1));
  const [growing, added] = [row.amount.times(row.growth.plus(1).pow(first)), row.step.times(first)];
  const shrinks = (q: Decimal): boolean => count < Infinity || q.toSignificantDigits(45).lt(1);
  if ((!growing.isZero() && !shrinks(ratio)) || (!row.step.isZero() && !shrinks(back)))
    throw new FinanceError('no-solution', 'flows', row.growth.gt(0) ? NO_FINITE_VALUE : NO_DISCOUNT);
  const steps = row.step.isZero() ? undefined : powerSums(back, count);
  const value = Decimal.sum(
    growing.isZero() ? ZERO : growing.times(powerSums(ratio, count).level),
    steps ? added.times(steps.level).plus(row.step.times(steps.rising)) : ZERO,
  );
  const time = row.every.years.times(first).plus(row.time);
  return { stretch, first, count, time, growing, added, periodic: ONE.div(back).minus(1), value };
}

/** How many of a row's evenly spaced payments come before a time. */
export function countBefore(row: Row, time: Decimal): number {
  const places = time.minus(row.time).div(row.every.years).toDecimalPlaces(30).ceil().toNumber();
  return Math.min(Math.max(places, 0), row.count);
}

/** An evenly spaced row, cut where the rate changes. */
export function cutByRate(
  row: Row,
  stretches: readonly Stretch[],
): { stretch: Stretch; first: number; end: number }[] {
  const parts = [];
  for (let first = 0; first < row.count;) {
    const index = stretchAt(stretches, row.every.years.times(first).plus(row.time).plus('1e-30'));
    const [stretch, next] = [stretches[index], stretches[index + 1]];
    const end = next ? Math.max(first + 1, countBefore(row, next.from)) : row.count;
    if (stretch) parts.push({ stretch, first, end });
    first = end;
  }
  return parts;
}
