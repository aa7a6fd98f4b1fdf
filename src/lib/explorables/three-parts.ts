import { timeField } from '../declaration/number-fields.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, RATE, YEARS] = [10_000, 0.08, 20];
const balances = yearEnds(PRINCIPAL, RATE, YEARS);

export default explorable({
  id: 'three-parts',
  title: 'The three parts of a balance',
  prompt: 'Pull the years out, and watch the top part.',
  fields: {
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '8',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
      tex`= ${live('start', 'principal')} + ${live('simple', 'interest')} + ${live('extra', 'interest-on-interest')}`,
    ],
  },

  show({ periods }, { format }) {
    const now = growSum({ principal: PRINCIPAL, rate: RATE, periods });
    return {
      scene: { principal: PRINCIPAL, balances, periods: periods.toNumber() },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: now.amount }],
      sentence: `After ${format.span(periods, 'year')}, the principal has earned ${format.sum(now.simpleInterest)}. The interest has earned ${format.sum(now.interestOnInterest)}.`,
      slots: {
        start: digits(PRINCIPAL, format),
        multiplier: format.number(compoundFactor({ rate: RATE, periods: 1 })),
        count: format.count(periods),
        equals: equals(2, now.amount),
        end: digits(now.amount, format),
        simple: digits(now.simpleInterest, format),
        extra: digits(now.interestOnInterest, format),
      },
      goal: { text: `reach year ${YEARS}`, met: periods.eq(YEARS) },
    };
  },
});
