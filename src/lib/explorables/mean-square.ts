import { rateField } from '../declaration/rate-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import { chainedFactor } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex, upTo } from './common/formula.ts';

const PRINCIPAL = 1000;

export default explorable({
  id: 'mean-square',
  title: 'Any two years are a square, less a corner',
  prompt: 'Drag the two sides of the rectangle. The square is two steady years at their mean.',
  fields: {
    good: rateField({ label: 'The good year', fallback: '80', min: 20, max: 80, slider: [20, 80, 10] }),
    bad: rateField({ label: 'The bad year', fallback: '-20', min: -50, max: 20, slider: [-50, 20, 10] }),
  },
  formulas: {
    main: [
      tex`${live('wide', 'interest')} \times ${live('tall', 'principal')} = ${live('factor')}`,
      tex`${part('square', 'total', tex`${slot('side')}^2`)} - ${part('hole', 'loss', tex`${slot('swing')}^2`)} = ${live('factor')}`,
    ],
  },

  show({ good, bad }, { format }) {
    const mean = good.plus(bad).div(2);
    const swing = good.minus(mean);
    const multiplier = (rate: Decimal): Decimal => chainedFactor({ rates: [rate] });
    const [side, wide, tall] = [multiplier(mean), multiplier(good), multiplier(bad)];
    const factor = chainedFactor({ rates: [good, bad] });
    const amount = factor.times(PRINCIPAL);
    const promised = chainedFactor({ rates: [mean, mean] }).times(PRINCIPAL);
    const full = (value: Decimal): string => upTo(20, value, format);
    return {
      scene: { good, bad, mean, side, swing, wide, tall },
      results: [{ name: 'amount', label: 'After two years', kind: 'money', value: amount }],
      sentence: swing.isZero()
        ? `With no swing, there is no corner. ${format.sum(PRINCIPAL)} becomes ${format.sum(amount)}, as the mean promises.`
        : `A mean of ${format.rate(mean)} promises to turn ${format.sum(PRINCIPAL)} into ${format.sum(promised)}. It really becomes ${format.sum(amount)}.`,
      slots: {
        wide: full(wide),
        tall: full(tall),
        side: full(side),
        swing: full(swing),
        factor: full(factor),
      },
      goal: { text: 'lose money, with a mean above zero', met: factor.lt(1) && mean.gt(0) },
    };
  },
});
