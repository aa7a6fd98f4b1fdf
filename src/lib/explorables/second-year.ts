import { plainField } from '../declaration/number-fields.ts';
import type { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { ACCOUNT } from './common/year-ends.ts';

const { principal, rate } = ACCOUNT;
const PIECE = 100;
const first = growSum({ principal, rate, periods: 1 });
const each = growSum({ principal: PIECE, rate, periods: 1 }).interest;
const [OWN, ALL] = [principal.div(PIECE).toNumber(), first.amount.div(PIECE).toNumber()];

export default explorable({
  id: 'second-year',
  title: 'The second year pays interest on the first year’s interest',
  prompt: 'You are the bank. Sweep to the right, and pay each column its 20%.',
  fields: {
    paid: plainField({
      label: 'Columns paid',
      fallback: '2',
      whole: true,
      min: 1,
      max: ALL,
      slider: [1, ALL, 1],
    }),
  },
  formulas: {
    paying: [tex`${live('before')} + ${live('count')} \times ${live('each', 'interest')} = ${slot('end')}`],
    paid: [
      tex`${live('before')} + ${live('count')} \times ${live('each', 'interest')} = ${slot('end')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')} \times ${live('multiplier', 'rate')} = ${slot('end')}`,
    ],
  },

  show({ paid }, { format }) {
    const count = paid.toNumber();
    const on = (pieces: number): Decimal => growSum({ principal: pieces * PIECE, rate, periods: 1 }).interest;
    const [onPrincipal, onInterest] = [on(Math.min(count, OWN)), on(Math.max(0, count - OWN))];
    const end = first.amount.plus(on(count));
    return {
      scene: { piece: PIECE, each, own: OWN, all: ALL, count, onPrincipal, onInterest },
      results: [{ name: 'amount', label: 'In the account', kind: 'money', value: end }],
      sentence:
        count === ALL
          ? `Last year’s interest has earned ${format.sum(onInterest)} of its own. So year 2 adds ${format.sum(on(ALL))}, where year 1 added ${format.sum(first.interest)}.`
          : count < OWN
            ? `20% of ${format.sum(PIECE)} is ${format.sum(each)}. Every column is owed that much.`
            : `The principal has had its ${format.sum(onPrincipal)} again. But last year’s interest is in the account too.`,
      formula: count === ALL ? 'paid' : 'paying',
      slots: {
        before: digits(first.amount, format),
        count: String(count),
        each: digits(each, format),
        start: digits(principal, format),
        multiplier: format.number(first.factor),
        end: digits(end, format),
      },
      goal: { text: 'pay every column', met: count === ALL },
    };
  },
});
