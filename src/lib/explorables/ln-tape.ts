import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { roundTo } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'ln-tape',
  title: 'A logarithm is a length',
  prompt: 'Stretch the first tile, and drag the target. The tape measures them both.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '20', min: 1, max: 50, slider: [1, 50, 1] }),
    multiple: plainField({ label: 'Target', fallback: '2', min: 2, max: 4, slider: [2, 4, 0.5] }),
  },
  formulas: {
    main: [
      tex`\frac{${part('length', 'second', tex`\ln ${slot('multiple')}`)}}{${part('width', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${live('length', 'second')}}{${live('width', 'rate')}} \approx ${live('years', 'periods')}`,
    ],
  },

  show({ rate, multiple }, { format }) {
    const { width, multiplier } = tileAt(rate);
    const length = tileAt(multiple.minus(1)).width;
    const years = length.div(width);
    const words = {
      length: format.number(length, 3),
      width: format.number(width.toSignificantDigits(3)),
      years: format.number(roundTo(years, 1)),
    };
    return {
      scene: { multiple, years, multiplier, rate, words },
      results: [{ name: 'years', label: 'Years', kind: 'time', value: years, unit: 'year' }],
      sentence: `At ${format.rate(rate)}, about ${words.years} tiles fit between ×1 and ×${format.number(multiple)}.`,
      slots: { ...words, multiple: format.number(multiple), multiplier: format.number(multiplier) },
      goal: { text: 'find how many 1% tiles make a doubling', met: multiple.eq(2) && rate.eq(0.01) },
    };
  },
});
