import { Decimal, snap } from '../../finance/decimal.ts';
import { growSum } from '../../finance/growth.ts';
import { counting } from './formula.ts';

/** The prize of the lesson on the time value of money: so many payments, or one sum today. */
export const PRIZE = { payment: 1000, years: 10, offer: 8000 };

/** Each payment from `first` on, valued at the end of one year, and their total. */
export function valuedAt(
  year: number,
  rate: Decimal | number,
  first = 1,
): { blocks: { due: number; value: Decimal }[]; total: Decimal } {
  const blocks = counting(first, PRIZE.years).map((due) => ({
    due,
    value: growSum({ principal: PRIZE.payment, rate, periods: year - due }).amount,
  }));
  return { blocks, total: snap(Decimal.sum(...blocks.map(({ value }) => value))) };
}
