import { Decimal, ONE } from '../finance/decimal.ts';
import { CAP_FIELDS, type Cases, pushCaps } from './common/caps.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { PROMISE, worthAfterWaits } from './common/promises.ts';

const cases: Cases = {
  few: { count: PROMISE.years, rate: Number(PROMISE.rate) },
  more: { count: 8, rate: 0.15 },
  many: { count: 20, rate: 0.12 },
};

export default explorable({
  id: 'falling-caps',
  title: 'Adding up present values, with no adding',
  prompt: 'Each bar is one payment’s worth today, with a year’s interest on top. Push the caps to the right.',
  fields: CAP_FIELDS,
  holdsBack: true,
  formulas: {
    pushing: [tex`\text{caps so far: } ${live('pile', 'interest')}`],
    done: [
      tex`\text{caps: } ${live('top')} - ${live('last', 'deposits')} = ${live('pile', 'interest')}`,
      tex`\text{bars: } ${live('pile', 'interest')} \div ${live('rate', 'rate')} ${sign('equals')} ${slot('total')}`,
    ],
  },

  show({ pushed, size }, { format }) {
    const { count, rate } = cases[size];
    const caps = pushCaps(worthAfterWaits(new Decimal(rate), count).slice(1), rate, pushed);
    const total = Decimal.sum(...caps.bars);
    const piles = ONE.div(rate);
    const exact = equals(2, total) === '=';
    return {
      scene: { ...caps, cases, total, piles },
      results: [{ name: 'pv', label: 'Worth today', kind: 'money', value: total }],
      sentence: caps.done
        ? piles.isInteger()
          ? `The pile is ${format.rate(rate)} of all the bars, so the bars make ${format.number(piles)} piles.`
          : `The pile is ${format.rate(rate)} of all the bars, so the bars make about ${upTo(1, piles, format)} piles.`
        : caps.pushed > 1
          ? 'The caps stack with no gaps, and still reach up to one whole payment.'
          : `Each cap is ${format.rate(rate)} of its bar, and undoes one year of its wait.`,
      formula: caps.done ? 'done' : 'pushing',
      slots: {
        pile: digits(caps.pile, format),
        top: digits(PROMISE.payment, format),
        last: digits(caps.bars[count - 1] ?? 0, format),
        rate: format.number(rate),
        equals: equals(2, total),
        total: exact ? digits(total, format) : format.number(total, 0),
      },
      goal: { text: 'gather every cap in one pile', met: caps.done },
    };
  },
});
