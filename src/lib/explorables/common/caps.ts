import { choiceField } from '../../declaration/choice-fields.ts';
import { plainField } from '../../declaration/number-fields.ts';
import { Decimal, type Numeric, snap } from '../../finance/decimal.ts';
import { compoundFactor } from '../../finance/growth.ts';

/** How many equal sums there are, and their rate. */
export type Case = { count: number; rate: number };

/** A falling row of sums, each with a year's interest on it, and that interest pushed so far along the row. */
export interface Caps {
  bars: readonly Decimal[];
  caps: readonly Decimal[];
  /** The first bar with its cap. */
  top: Decimal;
  multiplier: Decimal;
  /** The bar, counted from 1, that the caps have been pushed on to. */
  pushed: number;
  /** The caps on that bar. */
  pile: Decimal;
  done: boolean;
}

export function pushCaps(bars: readonly Decimal[], rate: Numeric, to: Decimal): Caps {
  const multiplier = compoundFactor({ rate, periods: 1 });
  const caps = bars.map((bar) => bar.times(rate));
  const pushed = Math.min(to.toNumber(), bars.length);
  const top = snap(multiplier.times(bars[0] ?? 0));
  return {
    bars,
    caps,
    top,
    multiplier,
    pushed,
    pile: snap(Decimal.sum(...caps.slice(0, pushed))),
    done: pushed === bars.length,
  };
}

export const CAP_FIELDS = {
  pushed: plainField({
    label: 'The bar that the caps have reached',
    fallback: '1',
    whole: true,
    min: 1,
    max: 30,
    slider: [1, 30, 1],
  }),
  size: choiceField({ label: 'How many' }, { few: 'A few', more: 'More', many: 'Many' }),
};

export type Cases = Record<'few' | 'more' | 'many', Case>;
