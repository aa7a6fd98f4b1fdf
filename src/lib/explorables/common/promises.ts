import { Decimal } from '../../finance/decimal.ts';
import { compoundFactor, discountSum } from '../../finance/growth.ts';
import { remembered } from '../../finance/remembered.ts';
import { counting } from './formula.ts';

/** The promise in the lesson on the time value of money. Its rate is high so that each year's step can be seen. */
export const PROMISE = { payment: 1000, rate: new Decimal('0.25'), years: 3 };

export const YEAR_BACK = compoundFactor({ rate: PROMISE.rate, periods: 1 });

/** What one payment is worth with no wait, a year's wait, and so on. */
export const worthAfterWaits = remembered((rate: Decimal, years: number) =>
  counting(0, years).map((periods) => discountSum({ amount: PROMISE.payment, rate, periods })),
);
