import { timeField } from '../declaration/number-fields.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { debts, LOAN, MULTIPLIER, PAYMENT, splits } from './common/loan.ts';

const { principal, rate, years } = LOAN;
const balances = debts(principal, rate, PAYMENT);
/** With one past the end, which would be all repayment. */
const parts = splits(PAYMENT, years + 1);

export default explorable({
  id: 'still-owed',
  title: 'What is still owed part-way through a loan',
  prompt: 'Drag the year along. Walk back to the next payment, and its interest tells you the debt.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '3',
      whole: true,
      max: years - 1,
      slider: [0, years - 1, 1],
    }),
  },
  formulas: {
    main: [
      tex`${slot('payment')} \times (1 - ${slot('multiplier')}^{-${live('left', 'periods')}}) \approx ${live('interest', 'interest')}`,
      tex`${live('interest', 'interest')} \div ${slot('rate')} ${sign('equals')} ${live('owed', 'principal')}`,
    ],
  },

  show({ year: given }, { format }) {
    const year = given.toNumber();
    const owed = balances[year] ?? PAYMENT;
    const interest = parts[year]?.interest ?? PAYMENT;
    return {
      scene: { parts, year, owed, interest, payment: PAYMENT, rate, multiplier: MULTIPLIER },
      results: [{ name: 'owed', label: 'Still owed', kind: 'money', value: owed }],
      sentence: `Payment ${year + 1} is next, and holds ${format.money(interest)} of interest. That is a fifth of the debt, so you owe ${format.money(owed, 0)}.`,
      slots: {
        payment: digits(PAYMENT, format),
        multiplier: format.number(MULTIPLIER),
        left: String(years - year),
        interest: digits(interest, format),
        rate: format.number(rate),
        equals: equals(0, interest, owed),
        owed: format.number(owed, 0),
      },
      goal: { text: 'owe about half', met: owed.div(principal).minus(0.5).abs().lt(0.05) },
    };
  },
});
