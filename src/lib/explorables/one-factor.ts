import { moneyField } from '../declaration/number-fields.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const { rate } = ACCOUNT;
const [YEARS, TARGET] = [3, 1296];

export default explorable({
  id: 'one-factor',
  title: 'One factor for any principal',
  prompt: 'Drag the principal up and down. Every bar changes, and the long tile does not.',
  fields: {
    principal: moneyField({
      label: 'Principal',
      fallback: '500',
      min: 100,
      max: 1000,
      slider: [100, 1000, 50],
    }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')} \times ${live('multiplier', 'rate')} \times ${live('multiplier', 'rate')} = ${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('factor', 'rate')}`,
      tex`${live('start', 'principal')} \times ${live('factor', 'rate')} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ principal }, { format }) {
    const { amount, factor } = growSum({ principal, rate, periods: YEARS });
    const multiplier = compoundFactor({ rate, periods: 1 });
    return {
      scene: {
        values: yearEnds(principal, rate, YEARS).map((year) => year.amount),
        principal,
        multiplier,
        factor,
      },
      results: [{ name: 'amount', label: 'Balance after three years', kind: 'money', value: amount }],
      sentence: `Three short tiles take ${format.sum(principal)} to ${format.sum(amount)}. The long tile gets there in one multiplication.`,
      slots: {
        multiplier: format.number(multiplier),
        count: String(YEARS),
        factor: format.number(factor),
        start: format.number(principal),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: { text: `end on exactly ${format.sum(TARGET)}`, met: amount.eq(TARGET) },
    };
  },
});
