import { moneyField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

export const [LEAST, MOST, STEP] = [600, 2200, 100];
const TARGET = 10000;

/** What each deposit of 1 has grown to, from the oldest. */
const factors = yearEnds(1, SAVER.rate, SAVER.years - 1)
  .map(({ amount }) => amount)
  .reverse();
const copies = Decimal.sum(...factors);

export default explorable({
  id: 'any-deposit',
  title: 'The account, measured in deposits',
  prompt: 'Drag the deposit, and count how many copies of it the account is tall.',
  fields: {
    deposit: moneyField({
      label: 'Each deposit',
      fallback: String(SAVER.deposit),
      min: LEAST,
      max: MOST,
      slider: [LEAST, MOST, STEP],
    }),
  },
  formulas: {
    scaled: [
      tex`${live('deposit', 'deposits')} \times (${slot('factors')})`,
      tex`= ${live('deposit', 'deposits')} \times ${live('copies', 'rate')} ${sign('equals')} ${live('amount')}`,
    ],
  },

  show({ deposit }, { format }) {
    const amount = deposit.times(copies);
    const reaches = amount.gte(TARGET);
    const justReaches = reaches && deposit.minus(STEP).times(copies).lt(TARGET);
    return {
      scene: {
        deposit,
        amount,
        copies,
        target: TARGET,
        tallest: copies.times(MOST),
        bars: factors.map((factor) => ({ factor, grown: deposit.times(factor) })),
      },
      results: [{ name: 'amount', label: 'The account', kind: 'money', value: amount }],
      sentence: `Deposits of ${format.sum(deposit)} come to ${format.sum(amount)}, which is ${format.number(copies)} times one deposit.`,
      slots: {
        deposit: digits(deposit, format),
        factors: factors.map((factor) => format.number(factor)).join(' + '),
        copies: format.number(copies),
        equals: equals(2, amount),
        amount: digits(amount, format),
      },
      goal: { text: 'only just pass the target', met: justReaches },
    };
  },
});
