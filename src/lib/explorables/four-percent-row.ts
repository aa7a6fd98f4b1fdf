import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, tex } from './common/formula.ts';

const [RATE, MOST] = [new Decimal('0.04'), 36];
const { multiplier, years: doubling } = tileAt(RATE);

export default explorable({
  id: 'four-percent-row',
  title: 'Laying 4% tiles',
  prompt: 'Lay one tile for each year, and see where the row has reached.',
  fields: {
    years: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '18',
      whole: true,
      min: 1,
      max: MOST,
      slider: [1, MOST, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('factor')}`,
    ],
  },

  show({ years }, { format }) {
    const factor = compoundFactor({ rate: RATE, periods: years });
    const count = years.toNumber();
    return {
      scene: { count, most: MOST, doubling },
      results: [{ name: 'factor', label: 'Compound factor', kind: 'factor', value: factor }],
      sentence: `After ${format.span(count, 'year')} at ${format.rate(RATE)}, ${format.sum(1000)} has become about ${format.money(factor.times(1000), 0)}.`,
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        equals: equals(2, factor),
        factor: format.number(factor, 2),
      },
    };
  },
});
