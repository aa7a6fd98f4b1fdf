import { Decimal } from '../../finance/decimal.ts';
import { growSum, type GrownSum } from '../../finance/growth.ts';
import { counting } from './formula.ts';

/** The first lesson's account. Its rate is high so that each year's step can be seen. */
export const ACCOUNT = { principal: new Decimal(1000), rate: new Decimal('0.2'), years: 6 };

/** A sum at the start, and at the end of each year after. */
export function yearEnds(principal: Decimal | number, rate: Decimal | number, years: number): GrownSum[] {
  return counting(0, years).map((periods) => growSum({ principal, rate, periods }));
}

/** What each year adds or takes away, from the first. */
export function yearlyChanges(principal: Decimal | number, rate: Decimal | number, years: number): Decimal[] {
  return yearEnds(principal, rate, years - 1).map(
    ({ amount }) => growSum({ principal: amount, rate, periods: 1 }).interest,
  );
}
