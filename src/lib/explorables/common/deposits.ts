import { Decimal } from '../../finance/decimal.ts';
import { compoundFactor } from '../../finance/growth.ts';
import { futureValue } from '../../finance/tvm.ts';
import { yearEnds } from './year-ends.ts';

/** The saver of the two pictures of regular deposits. */
export const SAVER = { deposit: 100, rate: 0.2, years: 5 };

/** One deposit at each age, from the day that it is paid in. */
export const AGES = yearEnds(SAVER.deposit, SAVER.rate, SAVER.years).map(({ amount }) => amount);

export const MULTIPLIER = compoundFactor({ rate: SAVER.rate, periods: 1 });

/** What is there just after so many deposits. */
export function saved(periods: Decimal | number): Decimal {
  return futureValue({ rate: SAVER.rate, periods, payment: -SAVER.deposit });
}
