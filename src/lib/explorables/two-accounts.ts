import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds, yearlyChanges } from './common/year-ends.ts';

const { principal, rate, years } = ACCOUNT;
const steps = yearlyChanges(principal, rate, years);
const [simpleStep = ZERO] = steps;
const ends = yearEnds(principal, rate, years);
const multiplier = compoundFactor({ rate, periods: 1 });

export default explorable({
  id: 'two-accounts',
  title: 'Two kinds of step',
  prompt: 'Pull the year along. Both accounts have the same principal and the same rate.',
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
      tex`\text{simple: } ${live('start', 'principal')} + ${live('step', 'interest')} \times ${live('count', 'periods')} = ${live('simple')}`,
      tex`\text{compound: } ${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('compound')}`,
    ],
  },

  show({ periods }, { format }) {
    const year = periods.toNumber();
    const { amount, simpleAmount, interestOnInterest } = growSum({ principal, rate, periods });
    const before = ends[year - 1]?.amount ?? ZERO;
    return {
      scene: {
        year,
        rate,
        multiplier,
        simple: ends.map((end) => end.simpleAmount),
        compound: ends.map((end) => end.amount),
        simpleStep,
        compoundStep: steps[year - 1] ?? ZERO,
      },
      results: [
        { name: 'lead', label: 'The lead of compound interest', kind: 'money', value: interestOnInterest },
      ],
      sentence:
        year === 1
          ? 'In year 1 there is only the principal, so the two steps are the same.'
          : `In year ${year}, simple pays on ${format.sum(principal)}, and compound on ${format.sum(before)}. Compound is now ${format.sum(interestOnInterest)} ahead.`,
      slots: {
        start: digits(principal, format),
        step: digits(simpleStep, format),
        multiplier: format.number(multiplier),
        count: String(year),
        simple: digits(simpleAmount, format),
        equals: equals(2, amount),
        compound: digits(amount, format),
      },
      goal: {
        text: `find compound’s first step that is over ${format.sum(simpleStep.times(2))}`,
        met: year === steps.findIndex((step) => step.gt(simpleStep.times(2))) + 1,
      },
    };
  },
});
