import { capFields, pushCaps } from './common/caps.ts';
import { grownDeposits, MULTIPLIER, SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, part, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'stacked-caps',
  title: 'A year’s interest on every deposit, in one pile',
  prompt: 'Push the first cap to the right. It gathers up the others on the way.',
  fields: capFields('Deposits'),
  formulas: {
    pushing: [tex`\text{caps so far: } ${live('pile', 'interest')}`],
    done: [
      tex`${part('top', 'total', tex`${slot('last')} \times ${slot('multiplier')}^{${live('count', 'periods')}}`)} - ${live('last', 'deposits')} = ${live('pile', 'interest')}`,
    ],
  },

  show({ pushed, count }, { format }) {
    const scene = pushCaps(grownDeposits(Number(count)), SAVER.rate, pushed);
    return {
      scene,
      results: [{ name: 'pile', label: 'The caps so far', kind: 'money', value: scene.pile }],
      sentence: scene.done
        ? `The pile runs from the top of the newest deposit to the dashed line, which is one deposit grown for ${count} years.`
        : 'Each cap lifts its bar exactly to the height of an older one, so the caps meet with no gaps.',
      formula: scene.done ? 'done' : 'pushing',
      slots: {
        pile: digits(scene.pile, format),
        last: digits(SAVER.deposit, format),
        multiplier: format.number(MULTIPLIER),
        count,
      },
      goal: { text: 'gather every cap in one pile', met: scene.done },
    };
  },
});
