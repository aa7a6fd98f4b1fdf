import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { chainedFactor, summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex, upTo } from './common/formula.ts';

const product = tex`${live('tall', 'principal')} \times ${live('wide', 'interest')} = ${slot('factor')}`;

export default explorable({
  id: 'missing-square',
  title: 'A rise and a fall lose a corner',
  prompt: 'Drag the gain into the hole. Then change the size of the swing.',
  fields: {
    moved: plainField({ label: 'The gained strip', fallback: '0', max: 10, slider: [0, 10, 1] }),
    swing: rateField({ label: 'Swing', fallback: '30', min: 10, max: 50, slider: [10, 50, 10] }),
  },
  formulas: {
    apart: [tex`${live('tall', 'principal')} \times ${live('wide', 'interest')} = {?}`],
    moved: [
      product,
      tex`1 - ${live('swing', 'loss')} \times ${live('swing', 'loss')} = 1 - ${live('hole', 'loss')} = ${slot('factor')}`,
    ],
  },

  show({ swing, moved }, { format }) {
    const { factor, gain } = summariseReturns({ rates: [swing, swing.neg()] });
    const [wide, tall] = [chainedFactor({ rates: [swing] }), chainedFactor({ rates: [swing.neg()] })];
    const met = moved.eq(10);
    const [size, hole] = [format.rate(swing), gain.abs()];
    const full = (value: Decimal): string => upTo(20, value, format);
    return {
      scene: { swing, wide, tall, hole, moved: moved.toNumber() / 10 },
      results: [{ name: 'factor', label: 'Compound factor', kind: 'factor', value: factor }],
      sentence: met
        ? `The gain is too short for the hole. The corner, ${format.rate(hole)} of your money, is gone.`
        : moved.gt(0)
          ? 'Keep going, until the gain drops into the hole.'
          : `Down ${size} takes a strip off the top. Up ${size} then adds one on the right, to what is left.`,
      formula: met ? 'moved' : 'apart',
      slots: {
        wide: full(wide),
        tall: full(tall),
        swing: full(swing),
        hole: full(hole),
        factor: full(factor),
      },
      goal: { text: 'move the gain into the hole', met },
    };
  },
});
