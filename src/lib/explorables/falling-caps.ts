import { Decimal } from '../finance/decimal.ts';
import { capFields, pushCaps } from './common/caps.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, part, slot, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits, YEAR_BACK } from './common/promises.ts';

const { payment, rate } = PROMISE;
const worth = worthAfterWaits(rate, 5);

export default explorable({
  id: 'falling-caps',
  title: 'Adding up present values, with no adding',
  prompt: 'Each bar is one payment’s worth today, with a year’s interest on top. Push the caps to the right.',
  fields: capFields('Payments'),
  formulas: {
    pushing: [tex`\text{caps so far: } ${live('pile', 'interest')}`],
    done: [
      tex`${live('top')} - ${part('last', 'deposits', tex`${slot('top')} \div ${slot('multiplier')}^{${live('count', 'periods')}}`)} = ${live('pile', 'interest')}`,
      tex`${live('pile', 'interest')} \div ${live('rate', 'rate')} = ${slot('total')}`,
    ],
  },

  show({ pushed, count }, { format }) {
    const scene = pushCaps(worth.slice(1, Number(count) + 1), rate, pushed);
    const total = Decimal.sum(...scene.bars);
    return {
      scene,
      results: [{ name: 'pv', label: 'Worth today', kind: 'money', value: total }],
      sentence: scene.done
        ? `The caps are 25% of the bars. So the bars come to 4 times as much: ${format.sum(total)}.`
        : 'A year’s interest undoes a year’s wait, so each cap lifts its bar to the height of the one before.',
      formula: scene.done ? 'done' : 'pushing',
      slots: {
        pile: digits(scene.pile, format),
        top: digits(payment, format),
        multiplier: format.number(YEAR_BACK),
        count,
        rate: format.number(rate),
        total: digits(total, format),
      },
      goal: { text: 'gather every cap in one pile', met: scene.done },
    };
  },
});
