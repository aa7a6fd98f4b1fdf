import { choiceField } from '../../declaration/choice-fields.ts';
import { plainField } from '../../declaration/number-fields.ts';
import { Decimal, type Numeric, ZERO } from '../../finance/decimal.ts';
import { growSum } from '../../finance/growth.ts';

/** A falling row of sums, each with a year's interest on it, and that interest pushed so far along the row. */
export interface Caps {
  bars: readonly Decimal[];
  caps: readonly Decimal[];
  /** The first bar with its cap. */
  top: Decimal;
  /** The bar, counted from 1, that the caps have been pushed on to. */
  pushed: number;
  /** The caps on that bar. */
  pile: Decimal;
  done: boolean;
}

export function pushCaps(bars: readonly Decimal[], rate: Numeric, to: Decimal): Caps {
  const grown = bars.map((principal) => growSum({ principal, rate, periods: 1 }));
  const caps = grown.map(({ interest }) => interest);
  const pushed = Math.min(to.toNumber(), bars.length);
  return {
    bars,
    caps,
    top: grown[0]?.amount ?? ZERO,
    pushed,
    pile: Decimal.sum(...caps.slice(0, pushed)),
    done: pushed === bars.length,
  };
}

export const capFields = (noun: string) => ({
  pushed: plainField({
    label: 'The bar that the caps have reached',
    fallback: '1',
    whole: true,
    min: 1,
    max: 5,
    slider: [1, 5, 1],
  }),
  count: choiceField({ label: noun, fallback: '4' }, { '3': '3', '4': '4', '5': '5' }),
});
