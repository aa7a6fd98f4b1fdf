import { timeField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const { principal, rate, years } = ACCOUNT;
const balances = yearEnds(principal, rate, years).map(({ amount }) => amount);
const onPrincipal = growSum({ principal, rate, periods: 1 }).interest;

export default explorable({
  id: 'year-by-year',
  title: 'Compounding, one year after another',
  prompt: 'Pull the years out to the right. Each bar is a copy of the last, with 20% more on top.',
  fields: {
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: years,
      slider: [1, years, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('chain', 'rate')} = ${live('multiplier', 'rate')}^{${live('count', 'periods')}}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ periods }, { format }) {
    const before = growSum({ principal, rate, periods: periods.minus(1) }).amount;
    const { amount, interest, factor: multiplier } = growSum({ principal: before, rate, periods: 1 });
    return {
      scene: {
        balances,
        double: principal.times(2),
        multiplier,
        periods: periods.toNumber(),
        onPrincipal,
        onInterest: interest.minus(onPrincipal),
      },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: amount }],
      sentence: `Year ${periods} starts with a copy of the bar before, ${format.sum(before)}, and adds ${format.rate(rate)} of it: ${format.sum(interest)}.`,
      slots: {
        chain: Array(periods.toNumber()).fill(format.number(multiplier)).join('×'),
        start: digits(principal, format),
        multiplier: format.number(multiplier),
        count: format.count(periods),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: {
        text: 'stop at the first year with double the money',
        met: amount.gte(principal.times(2)) && before.lt(principal.times(2)),
      },
    };
  },
});
