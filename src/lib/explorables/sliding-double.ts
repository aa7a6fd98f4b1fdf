import { moneyField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, tex } from './common/formula.ts';

const { years } = tileAt(new Decimal('0.2'));

export default explorable({
  id: 'sliding-double',
  title: 'Every doubling is the same length',
  prompt: 'Slide the row of tiles along the ruler, and read the numbers at its two ends.',
  fields: {
    start: moneyField({ label: 'Start', fallback: '100', min: 100, max: 400, slider: [100, 400, 25] }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${part('row', 'rate', '2')} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ start }, { format }) {
    const end = start.times(2);
    return {
      scene: { start, end, years },
      results: [{ name: 'amount', label: 'The end of the row', kind: 'money', value: end }],
      sentence: `At 20%, it takes about ${format.number(years, 1)} years to go from ${format.sum(start)} to ${format.sum(end)}.`,
      slots: { start: digits(start, format), equals: equals(2, start), end: digits(end, format) },
      goal: { text: `end the row on ${format.sum(700)}`, met: end.eq(700) },
    };
  },
});
