import { timeField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { THIN, THIN_RATE } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, tex } from './common/formula.ts';

const MOST = 100;
const { multiplier, years: doubling } = THIN;

export default explorable({
  id: 'seventy-tiles',
  title: 'Laying 1% tiles',
  prompt: 'Lay one thin tile for each year, until the row reaches ×2.',
  fields: {
    years: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '10',
      whole: true,
      min: 10,
      max: MOST,
      slider: [10, MOST, 2],
    }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'second')}^{${live('count', 'periods')}} ${sign('equals')} ${live('factor')}`,
    ],
  },

  show({ years }, { format }) {
    const { factor, interest } = growSum({ principal: 100, rate: THIN_RATE, periods: years });
    const count = years.toNumber();
    return {
      scene: { count, most: MOST, doubling },
      results: [{ name: 'factor', label: 'Compound factor', kind: 'factor', value: factor }],
      sentence: `${count} lots of 1% would add up to ${count}%. Compounded, they add about ${format.number(interest, 1)}%.`,
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        equals: equals(3, factor),
        factor: format.number(factor, 3),
      },
      goal: { text: 'stop at a doubling', met: doubling.ceil().eq(count) },
    };
  },
});
