import { plainField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex } from './common/formula.ts';

const RATE = new Decimal('0.08');
const tile = tileAt(RATE);

export default explorable({
  id: 'ln-tape',
  title: 'A logarithm is a length',
  prompt: 'Drag the target along the ruler. The tape under it reads its logarithm.',
  fields: {
    multiple: plainField({ label: 'Target', fallback: '2', min: 1.5, max: 8, slider: [1.5, 8, 0.5] }),
  },
  formulas: {
    main: [
      tex`\frac{${part('length', 'second', tex`\ln ${slot('multiple')}`)}}{${part('width', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${live('length', 'second')}}{${live('width', 'rate')}} \approx ${live('years', 'periods')}`,
    ],
  },

  show({ multiple }, { format }) {
    const length = tileAt(multiple.minus(1)).width;
    const years = length.div(tile.width);
    return {
      scene: { multiple, length, years, width: tile.width, rate: RATE },
      results: [{ name: 'years', label: 'Years', kind: 'time', value: years, unit: 'year' }],
      sentence: `About ${format.number(years, 1)} tiles fit. So at 8%, money takes that many years to be multiplied by ${format.number(multiple)}.`,
      slots: {
        multiple: format.number(multiple),
        multiplier: format.number(tile.multiplier),
        length: format.number(length, 3),
        width: format.number(tile.width, 3),
        years: format.number(years, 1),
      },
      goal: { text: 'find the target that takes twice as long as ×2', met: multiple.eq(4) },
    };
  },
});
