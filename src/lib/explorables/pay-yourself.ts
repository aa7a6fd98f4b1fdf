import { moneyField } from '../declaration/number-fields.ts';
import type { Decimal } from '../finance/decimal.ts';
import { balanceAfter, presentValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { bySign, counting, digits, live, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits } from './common/promises.ts';

const { payment, rate, years } = PROMISE;
const enough = presentValue({ rate, periods: years, payment: -payment });
const balancesFrom = (start: Decimal): Decimal[] =>
  counting(0, years).map((periods) =>
    balanceAfter({ rate, periods, presentValue: start, payment: -payment }),
  );

export default explorable({
  id: 'pay-yourself',
  title: 'The sum that pays three payments',
  prompt: 'Drag the sum that you put in the bank. Can you take out all three payments, and land on zero?',
  fields: {
    start: moneyField({
      label: 'Sum put in the bank',
      fallback: '3000',
      min: 1500,
      max: 3000,
      slider: [1500, 3000, 100],
    }),
  },
  formulas: { main: [tex`\text{left at the end: } ${live('left')}`] },

  show({ start }, { format }) {
    const balances = balancesFrom(start);
    const left = balances[years] ?? start;
    return {
      scene: {
        start,
        balances,
        peaks: balances.slice(1).map((balance) => balance.plus(payment)),
        left,
        payment,
        enough,
        spare: balancesFrom(enough).map((needed, year) => needed.neg().plus(balances[year] ?? 0)),
        worth: worthAfterWaits(rate, years),
      },
      results: [{ name: 'left', label: 'Left after three years', kind: 'money', value: left }],
      sentence: bySign(
        left,
        `The last layer is too thin, so the account runs dry. ${format.sum(start)} is worth less than the payments.`,
        `${format.sum(start)} makes all three payments. Each layer grows into one of them.`,
        `There is money to spare, so ${format.sum(start)} is worth more than the three payments.`,
      ),
      slots: { left: digits(left, format) },
      goal: { text: 'land on zero', met: left.isZero() },
    };
  },
});
