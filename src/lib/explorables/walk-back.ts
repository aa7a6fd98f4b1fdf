import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { discountSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, tex } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';

const YEARS = 5;
const { target, rate } = PLAN;
/** The staircase that hangs from the target, from its foot. */
const sums = counting(0, YEARS).map((year) => discountSum({ amount: target, rate, periods: YEARS - year }));
const power = tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}}`;

export default explorable({
  id: 'walk-back',
  title: 'Walking back from a target',
  prompt: 'Start at the target, and walk down the staircase to today.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: String(YEARS - 1),
      whole: true,
      max: YEARS - 1,
      slider: [0, YEARS - 1, 1],
    }),
  },
  formulas: {
    main: [
      tex`\text{down: } ${live('target')} \div ${power} ${sign('equals')} ${live('needed', 'principal')}`,
      tex`\text{up again: } ${live('needed', 'principal')} \times ${power} ${sign('equals')} ${live('target')}`,
    ],
  },

  show({ year: given }, { format }) {
    const year = given.toNumber();
    const needed = sums[year] ?? ZERO;
    return {
      scene: { year, sums, multiplier: STEP },
      results: [{ name: 'principal', label: 'Sum needed', kind: 'money', value: needed }],
      sentence: `With ${format.span(YEARS - year, 'year')} to go, you need ${format.sum(needed)}.`,
      slots: {
        target: digits(target, format),
        multiplier: format.number(STEP),
        count: String(YEARS - year),
        equals: equals(2, needed),
        needed: digits(needed, format),
      },
      goal: { text: 'find what to put in today', met: year === 0 },
    };
  },
});
