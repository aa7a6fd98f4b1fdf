import { rateField } from '../declaration/rate-field.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, part, tex } from './common/formula.ts';

export default explorable({
  id: 'thin-tiles',
  title: 'Measuring a tile with thin ones',
  prompt: 'Stretch the thick tile, and count the 1% tiles under it.',
  fields: {
    rate: rateField({
      label: 'Size of the thick tile',
      fallback: '8',
      min: 2,
      max: 100,
      slider: [2, 100, 2],
    }),
  },
  formulas: {
    main: [
      tex`${part('thin', 'second', '1.01')}^{${live('thin', 'second')}} \approx ${live('multiplier', 'rate')}`,
    ],
  },

  show({ rate }, { format }) {
    const { multiplier, thin } = tileAt(rate);
    const count = format.number(thin, thin.lt(5) ? 2 : 1);
    return {
      scene: { rate, multiplier, thin, count },
      results: [{ name: 'tiles', label: 'Rises of 1%', kind: 'number', value: thin, decimals: 1 }],
      sentence: `One rise of ${format.rate(rate)} is as wide as ${count} rises of 1%.`,
      slots: { thin: count, multiplier: format.number(multiplier) },
      goal: { text: 'measure ×2', met: rate.eq(1) },
    };
  },
});
