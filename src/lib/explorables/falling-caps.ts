import { Decimal } from '../finance/decimal.ts';
import { CAP_FIELDS, type Cases, pushCaps } from './common/caps.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits } from './common/promises.ts';

const cases: Cases = {
  few: { count: PROMISE.years, rate: Number(PROMISE.rate) },
  more: { count: 8, rate: 0.15 },
  many: { count: 20, rate: 0.12 },
};

export default explorable({
  id: 'falling-caps',
  title: 'A year’s interest on every present value, in one pile',
  prompt: 'Each bar is one payment’s worth today, with a year’s interest on top. Push the caps to the right.',
  fields: CAP_FIELDS,
  formulas: {
    pushing: [tex`\text{caps so far: } ${live('pile', 'interest')}`],
    done: [tex`${live('top')} - ${live('last', 'deposits')} ${sign('equals')} ${live('pile', 'interest')}`],
  },

  show({ pushed, size }, { format }) {
    const { count, rate } = cases[size];
    const caps = pushCaps(worthAfterWaits(new Decimal(rate), count).slice(1), rate, pushed);
    const [first = 0, cap = 0] = [caps.bars[0], caps.caps[0]];
    return {
      scene: { ...caps, cases },
      results: [{ name: 'pile', label: 'The caps so far', kind: 'money', value: caps.pile }],
      sentence: caps.done
        ? 'The pile fills the gap from the last bar up to one whole payment.'
        : caps.pushed > 1
          ? 'The caps stack with no gaps, and still reach up to one whole payment.'
          : `Each cap is ${format.rate(rate)} of its bar. The first takes ${digits(first, format)} up by ${digits(cap, format)}, to one whole payment.`,
      formula: caps.done ? 'done' : 'pushing',
      slots: {
        pile: digits(caps.pile, format),
        top: digits(PROMISE.payment, format),
        last: digits(caps.bars[count - 1] ?? 0, format),
        equals: equals(2, caps.pile),
      },
      goal: { text: 'gather every cap in one pile', met: caps.done },
    };
  },
});
