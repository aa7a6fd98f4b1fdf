import type { Decimal } from '../../finance/decimal.ts';
import { compoundFactor } from '../../finance/growth.ts';
import { yearEnds } from './year-ends.ts';

/** The saver in the lesson on regular deposits. */
export const SAVER = { deposit: 1000, rate: 0.2, years: 4 };

export const MULTIPLIER = compoundFactor({ rate: SAVER.rate, periods: 1 });

/** What each deposit has grown to just after the last of them, from the oldest. */
export function grownDeposits(count: number, rate: Decimal | number = SAVER.rate): Decimal[] {
  return yearEnds(SAVER.deposit, rate, count - 1)
    .map(({ amount }) => amount)
    .reverse();
}
