import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, sign, tex } from './common/formula.ts';
import { PLAN } from './common/plan.ts';

const { target } = PLAN;
const NEAR = 100;

export default explorable({
  id: 'short-row',
  title: 'Three ways to make a row reach',
  prompt: 'Slide the row, lay more tiles, or stretch them, until it ends on the target.',
  fields: {
    start: moneyField({
      label: 'Start',
      fallback: String(PLAN.start),
      min: 900,
      max: 4500,
      slider: [900, 4500, 300],
    }),
    years: timeField({
      label: 'Time',
      unit: 'year',
      fallback: '3',
      whole: true,
      min: 2,
      max: 13,
      slider: [2, 13, 1],
    }),
    rate: rateField({ label: 'Rate', fallback: '20', min: 5, max: 110, slider: [5, 110, 15] }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ start, years, rate }, { format }) {
    const { amount } = growSum({ principal: start, rate, periods: years });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const miss = amount.minus(target);
    const gap = format.money(miss.abs(), 0);
    return {
      scene: { start, years: years.toNumber(), rate, multiplier, amount },
      results: [{ name: 'amount', label: 'The end of the row', kind: 'money', value: amount }],
      sentence: bySign(
        miss,
        `The row ends about ${gap} short.`,
        'The row ends exactly on the target.',
        `The row ends about ${gap} past the target.`,
      ),
      slots: {
        start: digits(start, format),
        multiplier: format.number(multiplier),
        count: format.count(years),
        equals: equals(0, amount),
        end: format.number(amount, 0),
      },
      goal: { text: `end within ${format.sum(NEAR)} of the target`, met: miss.abs().lte(NEAR) },
    };
  },
});
