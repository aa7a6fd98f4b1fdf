import { Decimal } from '../../finance/decimal.ts';
import { doublingTime } from '../../finance/doubling.ts';
import { compoundFactor } from '../../finance/growth.ts';
import { powersOf } from '../../finance/powers.ts';
import { yearEnds } from './year-ends.ts';

/** The car of the lesson on decay. */
export const CAR = { price: 20_000, rate: new Decimal('-0.2') };

export const KEEPS = compoundFactor({ rate: CAR.rate, periods: 1 });

export const HALF_LIFE = doublingTime({ rate: CAR.rate }).years;

/** The share of its value that is left after any time. Fractional powers are too slow to work out afresh on each redraw. */
export const shareAfter = powersOf(KEEPS);

export function carValues(years: number): Decimal[] {
  return yearEnds(CAR.price, CAR.rate, years).map(({ amount }) => amount);
}
