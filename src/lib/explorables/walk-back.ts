import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { discountSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, tex } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';

const [YEARS, SAVED] = [7, 3000];
const { target, rate } = PLAN;
/** A year before the target, two years before, and so on. */
const earlier = counting(1, YEARS).map((periods) => discountSum({ amount: target, rate, periods }));

export default explorable({
  id: 'walk-back',
  title: 'Walking back from a target',
  prompt: 'Pull tiles out to the left of the target. Each one undoes a year.',
  fields: {
    years: timeField({
      label: 'Years before the target',
      unit: 'year',
      fallback: '3',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('target')} \div ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('start', 'principal')}`,
    ],
  },

  show({ years }, { format }) {
    const count = years.toNumber();
    const start = earlier[count - 1] ?? ZERO;
    return {
      scene: { sums: earlier.slice(0, count).reverse(), earlier, target, multiplier: STEP },
      results: [{ name: 'principal', label: 'Start needed', kind: 'money', value: start }],
      sentence: `Start with ${format.sum(start)}, and ${format.span(count, 'year')} at 20% will reach the target.`,
      slots: {
        target: digits(target, format),
        multiplier: format.number(STEP),
        count: String(count),
        equals: equals(2, start),
        start: digits(start, format),
      },
      goal: {
        text: `go back just until less than ${format.sum(SAVED)} will do`,
        met: count === earlier.findIndex((sum) => sum.lt(SAVED)) + 1,
      },
    };
  },
});
