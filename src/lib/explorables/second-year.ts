import { plainField } from '../declaration/number-fields.ts';
import type { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { ACCOUNT } from './common/year-ends.ts';

const { principal, rate } = ACCOUNT;
const PIECE = 100;
const first = growSum({ principal, rate, periods: 1 });
const [OWN, ALL] = [principal.div(PIECE).toNumber(), first.amount.div(PIECE).toNumber()];
const interestOn = (pieces: number): Decimal =>
  growSum({ principal: pieces * PIECE, rate, periods: 1 }).interest;

export default explorable({
  id: 'second-year',
  title: 'The second year pays interest on the first year’s interest',
  prompt: 'You are the bank. Sweep up the middle bar, and pay each piece its interest.',
  fields: {
    paid: plainField({ label: 'Pieces paid', fallback: '0', whole: true, max: ALL, slider: [0, ALL, 1] }),
  },
  formulas: {
    paying: [tex`\text{paid so far: } ${slot('count')} \times ${slot('each')} = ${slot('paid')}`],
    paid: [
      tex`${slot('before')} + ${live('again', 'interest')} + ${live('extra', 'interest-on-interest')} = ${slot('end')}`,
      tex`${slot('before')} \times ${live('multiplier', 'rate')} = ${slot('end')}`,
    ],
  },

  show({ paid }, { format }) {
    const count = paid.toNumber();
    const [again, extra] = [interestOn(Math.min(count, OWN)), interestOn(Math.max(0, count - OWN))];
    const [each, done] = [interestOn(1), count === ALL];
    const end = first.amount.plus(interestOn(count));
    return {
      scene: {
        principal,
        before: first.amount,
        multiplier: first.factor,
        piece: PIECE,
        each,
        count,
        again,
        extra,
        end,
        done,
      },
      results: [{ name: 'amount', label: 'In the account', kind: 'money', value: end }],
      sentence: done
        ? `Every piece has earned ${format.rate(rate)}, so the whole bar is multiplied by ${format.number(first.factor)} again.`
        : count < OWN
          ? `Each piece is ${format.sum(PIECE)}, so each is owed ${format.sum(each)}.`
          : `The principal has had its ${format.sum(again)} again. Is anything else in the account?`,
      formula: done ? 'paid' : 'paying',
      slots: {
        count: String(count),
        each: digits(each, format),
        paid: digits(interestOn(count), format),
        before: digits(first.amount, format),
        again: digits(again, format),
        extra: digits(extra, format),
        multiplier: format.number(first.factor),
        end: digits(end, format),
      },
      goal: { text: 'pay all that the bank owes', met: done },
    };
  },
});
