import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, RATE, YEARS] = [8000, -0.25, 20];
/** The magnifier shows a year and the two after it. */
const IN_VIEW = 3;
const years = yearEnds(PRINCIPAL, RATE, YEARS + IN_VIEW - 1);
const values = years.map(({ amount }) => amount);
const straight = years.map(({ simpleAmount }) => simpleAmount).filter((value) => value.gte(0));
const GOAL = 100;

export default explorable({
  id: 'never-zero',
  title: 'Decay under a magnifier',
  prompt: 'Slide the magnifier along the years, and look for a bar with no height.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '4',
      whole: true,
      min: 3,
      max: YEARS,
      slider: [3, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ year }, { format }) {
    const at = year.toNumber();
    const { amount, factor } = growSum({ principal: PRINCIPAL, rate: RATE, periods: at });
    const next = growSum({ principal: amount, rate: RATE, periods: 1 });
    return {
      scene: {
        values,
        straight,
        loss: years[1]?.interest.abs() ?? ZERO,
        year: at,
        inView: values.slice(at, at + IN_VIEW),
        multiplier: next.factor,
        factor,
      },
      results: [{ name: 'amount', label: 'Value', kind: 'money', value: amount }],
      sentence: `At year ${at} it is worth ${format.sum(amount)}. The next year takes a quarter of that, and three quarters are still left.`,
      slots: {
        start: digits(PRINCIPAL, format),
        multiplier: format.number(next.factor),
        count: String(at),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: {
        text: `find the first year below ${format.sum(GOAL)}`,
        met: at === values.findIndex((value) => value.lt(GOAL)),
      },
    };
  },
});
