import { rateField } from '../declaration/rate-field.ts';
import { roundTo } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'doubling-tiles',
  title: 'How many tiles reach 2?',
  prompt: 'Stretch the first tile to change the rate, and count how many fit between 1 and 2.',
  fields: { rate: rateField({ label: 'Rate', fallback: '20', min: 2, max: 30, slider: [2, 30, 1] }) },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('years', 'periods')}} \approx 2`,
      tex`\text{percentage} \times \text{years: } ${part('multiplier', 'rate', slot('percent'))} \times ${live('years', 'periods')} \approx ${slot('product')}`,
    ],
  },

  show({ rate }, { format }) {
    const { multiplier, years } = tileAt(rate);
    const printed = roundTo(years, 2);
    return {
      scene: { rate, multiplier, years },
      results: [{ name: 'years', label: 'Doubling time', kind: 'time', value: years, unit: 'year' }],
      sentence: `About ${format.number(printed, 2)} tiles fit. So at ${format.rate(rate)}, doubling takes about that many years.`,
      slots: {
        multiplier: format.number(multiplier),
        years: format.number(printed, 2),
        percent: format.number(rate.times(100)),
        product: format.number(printed.times(rate).times(100), 0),
      },
      goal: { text: 'double in about 9 years', met: years.round().eq(9) },
    };
  },
});
