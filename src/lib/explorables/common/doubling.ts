import type { Decimal } from '../../finance/decimal.ts';
import { compoundFactor } from '../../finance/growth.ts';
import { logReturn } from '../../finance/rates.ts';
import { remembered } from '../../finance/remembered.ts';

const THIN = logReturn({ rate: 0.01 });
const DOUBLE = logReturn({ rate: 1 });

/** How many rises of 1% make a doubling. */
export const THIN_TO_DOUBLE = DOUBLE.div(THIN);

/** One year's tile. Logarithms are too slow to work out on each redraw. */
export const tileAt = remembered((rate: Decimal) => {
  const width = logReturn({ rate });
  return {
    multiplier: compoundFactor({ rate, periods: 1 }),
    width,
    /** Its width, counted in rises of 1%. */
    thin: width.div(THIN),
    years: DOUBLE.div(width),
  };
});
