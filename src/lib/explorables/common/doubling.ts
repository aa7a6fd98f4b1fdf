import { Decimal } from '../../finance/decimal.ts';
import { compoundFactor } from '../../finance/growth.ts';
import { logReturn } from '../../finance/rates.ts';
import { remembered } from '../../finance/remembered.ts';

/** The length of a doubling on the ln tape. */
export const DOUBLE = logReturn({ rate: 1 });

/** One year's tile. Logarithms are too slow to work out on each redraw. */
export const tileAt = remembered((rate: Decimal) => {
  const width = logReturn({ rate });
  return {
    multiplier: compoundFactor({ rate, periods: 1 }),
    width,
    years: DOUBLE.div(width),
  };
});

/** The tile that the others are measured in. */
export const THIN_RATE = new Decimal('0.01');
export const THIN = tileAt(THIN_RATE);
