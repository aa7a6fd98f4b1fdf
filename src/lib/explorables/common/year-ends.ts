import { Decimal } from '../../finance/decimal.ts';
import { growSum, type GrownSum } from '../../finance/growth.ts';
import { counting } from './formula.ts';

/** The first lesson's account. Its rate is high so that each year's step can be seen. */
export const ACCOUNT = { principal: new Decimal(1000), rate: new Decimal('0.2'), years: 8 };

/** A sum at the start, and at the end of each year after. */
export function yearEnds(principal: Decimal | number, rate: Decimal | number, years: number): GrownSum[] {
  return counting(0, years).map((periods) => growSum({ principal, rate, periods }));
}
