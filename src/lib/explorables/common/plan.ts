import { Decimal } from '../../finance/decimal.ts';
import { compoundFactor } from '../../finance/growth.ts';

/** The plan that falls short of its target, and is mended in three ways. */
export const PLAN = { start: 900, target: 7200, rate: new Decimal('0.2') };

export const STEP = compoundFactor({ rate: PLAN.rate, periods: 1 });
