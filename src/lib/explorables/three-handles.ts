import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { PLAN } from './common/plan.ts';
import { yearEnds } from './common/year-ends.ts';

/** A miss of less than this counts as a hit. */
const NEAR = 300;

export default explorable({
  id: 'three-handles',
  title: 'A staircase has a foot, a step and a length',
  prompt: 'Move the staircase’s foot, the height of its steps or their number, until it ends on the target.',
  fields: {
    start: moneyField({ label: 'Start', fallback: '1500', min: 1200, max: 2600, slider: [1200, 2600, 100] }),
    rate: rateField({ label: 'Rate', fallback: '30', min: 20, max: 50, slider: [20, 50, 2] }),
    years: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '4',
      whole: true,
      min: 3,
      max: 6,
      slider: [3, 6, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ start, rate, years }, { format }) {
    const sums = yearEnds(start, rate, years.toNumber()).map(({ amount }) => amount);
    const end = sums.at(-1) ?? ZERO;
    const miss = end.minus(PLAN.target);
    const [met, gap] = [miss.abs().lt(NEAR), format.money(miss.abs(), 0)];
    const multiplier = format.number(compoundFactor({ rate, periods: 1 }));
    return {
      scene: { sums, start, rate, multiplier },
      results: [{ name: 'amount', label: 'The top of the staircase', kind: 'money', value: end }],
      sentence: met
        ? `That is only ${gap} out. Can you get as close in another way?`
        : `It ends about ${gap} ${miss.lt(0) ? 'below' : 'above'} the target.`,
      slots: {
        start: digits(start, format),
        multiplier,
        count: format.count(years),
        equals: equals(0, end),
        end: format.number(end, 0),
      },
      goal: { text: `end within ${format.sum(NEAR)} of the target`, met },
    };
  },
});
