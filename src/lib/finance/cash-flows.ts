import { finish, readNumber, readRate } from './arguments.ts';
import { dayNumber, readDate } from './dates.ts';
import { Decimal, type Numeric, ONE, ZERO } from './decimal.ts';
import { FinanceError } from './errors.ts';
import { netted, type TimedAmount } from './exponential-sum/roots.ts';
import { ratesThatBalance } from './timeline/exact-rates.ts';
import { moverTo } from './timeline/moving.ts';
import { MAX_TIMELINE_PAYMENTS } from './timeline/terms.ts';
import { total } from './timeline/value.ts';

/** Amounts one period apart, or on the ISO `dates` given, in any order. Money paid is negative. */
export interface AmountList {
  amounts: readonly Numeric[];
  dates?: readonly string[];
}

function timed({ amounts, dates }: AmountList): TimedAmount[] {
  if (!amounts?.length)
    throw new FinanceError('invalid', 'amounts', 'amounts must be a list of at least one amount.');
  if (amounts.length > MAX_TIMELINE_PAYMENTS)
    throw new FinanceError('out-of-range', 'amounts', 'The limit is 50,000 amounts.');
  if (dates && dates.length !== amounts.length) {
    const message = `amounts has ${amounts.length} items and dates has ${dates.length}. Give one date for each amount.`;
    throw new FinanceError('invalid', 'dates', message);
  }
  const days = dates?.map((date) => dayNumber(readDate(date, 'dates')));
  const earliest = days?.reduce((least, day) => Math.min(least, day)) ?? 0;
  return amounts.map((amount, index) => ({
    amount: readNumber(amount, 'amounts'),
    time: days ? new Decimal((days[index] ?? 0) - earliest).div(365) : new Decimal(index),
  }));
}

/** The value at the first amount, which is not discounted. With dates: at the earliest, on Actual/365. */
export function netPresentValue({ rate, ...list }: AmountList & { rate: Numeric }): Decimal {
  const move = moverTo([{ from: ZERO, rate: readRate(rate, 'rate'), compounding: ONE }], ZERO);
  return finish(total(netted(timed(list)).map(({ time, amount }) => amount.times(move(time)))), 'rate');
}

/** Every rate above −100% that makes the net present value zero, ascending. It needs no guess. */
export function internalRates(list: AmountList): Decimal[] {
  const sums = timed(list);
  const rates = ratesThatBalance(sums, ONE);
  if (rates !== 'any' && rates.length) return rates.map((rate) => finish(rate, 'amounts'));
  const oneWay = new Set(netted(sums).map(({ amount }) => amount.s)).size === 1;
  const message =
    rates === 'any'
      ? 'The amounts cancel at every rate, so there is no one answer.'
      : oneWay
        ? 'No rate fits, because all the money goes one way. Make what is paid out negative.'
        : 'No rate above −100% makes the net present value zero. Check the amounts and their signs.';
  throw new FinanceError('no-solution', 'amounts', message);
}
