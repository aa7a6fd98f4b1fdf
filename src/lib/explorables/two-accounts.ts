import { timeField } from '../declaration/number-fields.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds, yearlyChanges } from './common/year-ends.ts';

const { principal, rate, years } = ACCOUNT;
const steps = yearlyChanges(principal, rate, years);
const factors = yearEnds(1, rate, years);

export default explorable({
  id: 'two-accounts',
  title: 'Simple and compound interest, side by side',
  prompt: 'Drag the years up and down. Both accounts have the same principal and the same rate.',
  fields: {
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '5',
      whole: true,
      min: 1,
      max: years,
      slider: [1, years, 1],
    }),
  },
  formulas: {
    main: [
      tex`\text{simple: } ${live('start', 'principal')} \times (${part('start', 'principal', '1')} + ${live('rate', 'rate')} \times ${live('count', 'periods')}) = ${live('simple')}`,
      tex`\text{compound: } ${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('compound')}`,
    ],
  },

  show({ periods }, { format }) {
    const { amount, simpleAmount, interestOnInterest } = growSum({ principal, rate, periods });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const level = interestOnInterest.isZero();
    return {
      scene: {
        principal,
        rate,
        multiplier,
        steps: steps.slice(0, periods.toNumber()),
        amount,
        simpleAmount,
        factors,
      },
      results: [
        { name: 'lead', label: 'The lead of compound interest', kind: 'money', value: interestOnInterest },
      ],
      sentence: level
        ? 'In the first year there is no earlier interest to earn on, so the two are level.'
        : `After ${periods} years, compound leads by ${format.sum(interestOnInterest)}. All of that lead is interest on interest.`,
      slots: {
        start: digits(principal, format),
        rate: format.number(rate),
        multiplier: format.number(multiplier),
        count: format.count(periods),
        simple: digits(simpleAmount, format),
        equals: equals(2, amount),
        compound: digits(amount, format),
      },
      goal: { text: 'find a year that ends with them level', met: level },
    };
  },
});
