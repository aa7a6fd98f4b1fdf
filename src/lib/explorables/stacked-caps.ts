import { remembered } from '../finance/remembered.ts';
import { CAP_FIELDS, type Cases, pushCaps } from './common/caps.ts';
import { grownDeposits, SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, slot, tex } from './common/formula.ts';

const cases: Cases = {
  few: { count: SAVER.years, rate: SAVER.rate },
  more: { count: 10, rate: 0.15 },
  many: { count: 30, rate: 0.06 },
};
const barsOf = remembered((count: number, rate: number) => grownDeposits(count, rate));

export default explorable({
  id: 'stacked-caps',
  title: 'A year’s interest on every deposit, in one pile',
  prompt: 'Push the first cap to the right. It gathers up the others on the way.',
  fields: CAP_FIELDS,
  formulas: {
    pushing: [tex`\text{caps so far: } ${live('pile', 'interest')}`],
    done: [
      tex`${part('top', 'total', tex`${slot('last')} \times ${slot('multiplier')}^{${live('count', 'periods')}}`)} - ${live('last', 'deposits')} ${sign('equals')} ${live('pile', 'interest')}`,
    ],
  },

  show({ pushed, size }, { format }) {
    const { count, rate } = cases[size];
    const caps = pushCaps(barsOf(count, rate), rate, pushed);
    return {
      scene: { ...caps, cases, deposit: SAVER.deposit },
      results: [{ name: 'pile', label: 'The caps so far', kind: 'money', value: caps.pile }],
      sentence: caps.done
        ? `The oldest deposit has grown for ${count - 1} years. Its cap adds one more, so the top of the pile has had ${count} years’ growth.`
        : caps.pushed > 1
          ? `So far, ${caps.pushed} caps have stacked up with no gaps.`
          : `Each cap is next year’s interest: ${format.rate(rate)} of its bar.`,
      formula: caps.done ? 'done' : 'pushing',
      slots: {
        pile: digits(caps.pile, format),
        equals: equals(2, caps.pile),
        last: digits(SAVER.deposit, format),
        multiplier: format.number(caps.multiplier),
        count: String(count),
      },
      goal: { text: 'gather every cap in one pile', met: caps.done },
    };
  },
});
