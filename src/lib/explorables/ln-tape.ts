import { rateField } from '../declaration/rate-field.ts';
import { roundTo } from '../finance/decimal.ts';
import { DOUBLE, tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, part, sign, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'ln-tape',
  title: 'A logarithm is a length',
  prompt: 'Stretch the first tile. The tape measures it, and the whole doubling too.',
  fields: { rate: rateField({ label: 'Rate', fallback: '20', min: 1, max: 100, slider: [1, 100, 1] }) },
  formulas: {
    main: [
      tex`\frac{${part('length', 'second', tex`\ln 2`)}}{${part('width', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${live('length', 'second')}}{${live('width', 'rate')}} ${sign('equals')} ${live('years', 'periods')}`,
    ],
  },

  show({ rate }, { format }) {
    const { width, multiplier, years } = tileAt(rate);
    const words = {
      length: format.number(DOUBLE, 3),
      width: format.number(width.toSignificantDigits(3)),
      years: format.number(years, rate.eq(1) ? 0 : 1),
    };
    return {
      scene: { years, multiplier, rate, words },
      results: [{ name: 'years', label: 'Years', kind: 'time', value: years, unit: 'year' }],
      sentence: rate.eq(1)
        ? 'At 100%, one tile is the whole doubling.'
        : `On the tape, a tile of ${format.rate(rate)} is about ${words.width} wide. That fits into ${words.length} about ${words.years} times.`,
      slots: { ...words, equals: rate.eq(1) ? '=' : '≈', multiplier: format.number(multiplier) },
      goal: { text: 'find the rate that doubles in 5 years', met: roundTo(years, 1).eq(5) },
    };
  },
});
