import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor, discountSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, live, tex } from './common/formula.ts';

const [AMOUNT, RATE, DUE] = [1000, 0.25, 4];
const worth = counting(0, DUE).map((year) =>
  discountSum({ amount: AMOUNT, rate: RATE, periods: DUE - year }),
);

export default explorable({
  id: 'back-in-time',
  title: 'One payment, carried back to today',
  prompt: 'Drag the payment back to today, one year at a time.',
  fields: {
    year: timeField({
      label: 'The date of the block',
      unit: 'year',
      fallback: String(DUE),
      whole: true,
      max: DUE,
      slider: [0, DUE, 1],
    }),
  },
  formulas: {
    moved: [
      tex`${live('amount', 'deposits')} \div ${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('worth', 'deposits')}`,
      tex`\text{because } ${live('worth', 'deposits')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('amount', 'deposits')}`,
    ],
    due: [tex`${live('amount', 'deposits')} \text{ at year ${DUE}}`],
  },

  show({ year: given }, { format }) {
    const year = given.toNumber();
    const value = worth[year] ?? ZERO;
    const multiplier = compoundFactor({ rate: RATE, periods: 1 });
    const [sum, promised] = [format.sum(value), format.sum(AMOUNT)];
    const between = `${sum} at year ${year} would grow to ${promised} by year ${DUE}. So the two are worth the same.`;
    const sentences = {
      0: `${sum} today would grow to ${promised} by year ${DUE}. So that is what the promise is worth today.`,
      [DUE]: `On the day that it is paid, the promise is worth the full ${promised}.`,
    };
    return {
      scene: { worth, year, multiplier },
      results: [{ name: 'worth', label: 'Worth on that date', kind: 'money', value }],
      sentence: sentences[year as keyof typeof sentences] ?? between,
      formula: year === DUE ? 'due' : 'moved',
      slots: {
        amount: digits(AMOUNT, format),
        multiplier: format.number(multiplier),
        count: String(DUE - year),
        worth: digits(value, format),
      },
      goal: { text: 'bring it to today', met: year === 0 },
    };
  },
});
