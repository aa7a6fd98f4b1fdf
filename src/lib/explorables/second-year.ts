import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, part, slot, tex } from './common/formula.ts';
import { ACCOUNT } from './common/year-ends.ts';

const { principal } = ACCOUNT;
const PIECE = 100;
const OWN = principal.div(PIECE).toNumber();

export default explorable({
  id: 'second-year',
  title: 'The second year pays interest on the first year’s interest',
  prompt: 'You are the bank. Sweep to the right, and pay each column its interest. Then change the rate.',
  fields: {
    paid: plainField({
      label: 'Columns paid',
      fallback: '0',
      whole: true,

      max: 15,
      slider: [0, 15, 1],
    }),
    rate: choiceField(
      { label: 'Rate', fallback: '20' },
      { '10': '10%', '20': '20%', '30': '30%', '40': '40%', '50': '50%' },
    ),
  },
  formulas: {
    paying: [tex`\text{paid so far: } ${slot('count')} \times ${slot('each')} = ${slot('paid')}`],
    paid: [
      tex`${live('start', 'principal')} + ${live('first', 'interest')} + ${part('again', 'interest', slot('first'))} + ${live('corner', 'interest-on-interest')} = ${slot('end')}`,
      tex`${live('start', 'principal')} \times ${part('wide', 'rate', slot('multiplier'))} \times ${part('tall', 'rate', slot('multiplier'))} = ${slot('end')}`,
    ],
  },

  show({ paid, rate: percent }, { format }) {
    const rate = new Decimal(percent).div(100);
    const first = growSum({ principal, rate, periods: 1 });
    const all = first.amount.div(PIECE).toNumber();
    const count = Math.min(paid.toNumber(), all);
    const on = (pieces: number): Decimal => growSum({ principal: pieces * PIECE, rate, periods: 1 }).interest;
    const [again, corner] = [on(Math.min(count, OWN)), on(Math.max(0, count - OWN))];
    const end = first.amount.plus(on(count));
    return {
      scene: {
        principal,
        rate,
        multiplier: first.factor,
        interest: first.interest,
        own: OWN,
        all,
        count,
        again,
        corner,
      },
      results: [{ name: 'amount', label: 'In the account', kind: 'money', value: end }],
      sentence:
        count === all
          ? `Year 1 made the block ${format.number(first.factor)} times as wide. Year 2 has made it ${format.number(first.factor)} times as tall.`
          : count < OWN
            ? `Each column is ${format.sum(PIECE)}, so each is owed ${format.sum(on(1))}.`
            : `The principal has had its ${format.sum(again)} again. But year 1’s interest is in the account too.`,
      formula: count === all ? 'paid' : 'paying',
      slots: {
        count: String(count),
        each: digits(on(1), format),
        paid: digits(on(count), format),
        start: digits(principal, format),
        first: digits(first.interest, format),
        corner: digits(corner, format),
        multiplier: format.number(first.factor),
        end: digits(end, format),
      },
      goal: { text: 'pay every column', met: count === all },
    };
  },
});
