import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { chainedFactor, summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex, upTo } from './common/formula.ts';

const [PRINCIPAL, MEAN] = [1000, new Decimal('0.1')];
const steady = summariseReturns({ principal: PRINCIPAL, rates: [MEAN, MEAN] });

export default explorable({
  id: 'mean-square',
  title: 'Two years with a mean of 10%',
  prompt: 'Widen the swing. The mean return stays at 10%, and the corner grows.',
  fields: { swing: rateField({ label: 'Swing', fallback: '20', min: 0, max: 50, slider: [0, 50, 2] }) },
  formulas: {
    main: [
      tex`${live('wide', 'interest')} \times ${live('tall', 'principal')} = ${live('factor')}`,
      tex`${part('square', 'total', tex`${slot('side')}^2`)} - ${part('hole', 'loss', tex`${slot('swing')}^2`)} = ${live('factor')}`,
    ],
  },

  show({ swing }, { format }) {
    const [good, bad] = [MEAN.plus(swing), MEAN.minus(swing)];
    const multiplier = (rate: Decimal): Decimal => chainedFactor({ rates: [rate] });
    const [side, wide, tall] = [multiplier(MEAN), multiplier(good), multiplier(bad)];
    const factor = chainedFactor({ rates: [good, bad] });
    const amount = factor.times(PRINCIPAL);
    const full = (value: Decimal): string => upTo(20, value, format);
    return {
      scene: { side, swing, wide, tall, amount, principal: PRINCIPAL, steady: steady.amount },
      results: [{ name: 'amount', label: 'After two years', kind: 'money', value: amount }],
      sentence: `Returns of ${format.rate(good)} and ${format.rate(bad)} have a mean of 10%. They turn ${format.sum(PRINCIPAL)} into ${format.sum(amount)}.`,
      slots: {
        wide: full(wide),
        tall: full(tall),
        side: full(side),
        swing: full(swing),
        factor: full(factor),
      },
      goal: { text: 'lose money, with a mean of +10%', met: factor.lt(1) },
    };
  },
});
