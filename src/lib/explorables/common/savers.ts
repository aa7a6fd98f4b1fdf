// One saver stops at the age at which the other starts.
import type { Decimal, Numeric } from '../../finance/decimal.ts';
import { growSum } from '../../finance/growth.ts';
import { futureValue } from '../../finance/tvm.ts';

export const DEPOSIT = 1000;
/** Ages: when the early saver starts, and when the two compare. */
export const [START, END] = [20, 60];

/** What a deposit at the end of each year, from one age to another, is worth at some age. */
export function worth(rate: Numeric, from: number, to: number, age = END): Decimal {
  const last = Math.min(to, age);
  const saved = futureValue({ rate, periods: Math.max(0, last - from), payment: -DEPOSIT });
  return growSum({ principal: saved, rate, periods: age - last }).amount;
}
