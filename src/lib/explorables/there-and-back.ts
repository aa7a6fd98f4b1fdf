import { moneyField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { futureValue } from '../finance/tvm.ts';
import { PUZZLE, runningTotal, signed, term } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, tex } from './common/formula.ts';

const [n, rate] = [new Decimal(PUZZLE.n), new Decimal(PUZZLE.rate)];

export default explorable({
  id: 'there-and-back',
  title: 'What comes to you must leave again',
  prompt: 'Drag PV down through the line, and watch FV.',
  fields: {
    pv: moneyField({
      label: 'PV',
      fallback: String(PUZZLE.pv),
      min: -PUZZLE.pv,
      max: PUZZLE.pv,
      slider: [-PUZZLE.pv, PUZZLE.pv, 100],
    }),
  },
  formulas: {
    main: [tex`\text{grown PV} + \text{FV} = ${live('grown', 'interest')}${live('fv')} ${sign('equals')} 0`],
  },

  show({ pv }, { format }) {
    const fv = futureValue({ rate, periods: n, presentValue: pv });
    const running = runningTotal({ n, rate, pv, pmt: ZERO, fv });
    const [first, last] = [format.sum(pv.abs()), format.sum(fv.abs())];
    return {
      scene: running,
      results: [{ name: 'fv', label: 'FV, future value', kind: 'money', value: fv }],
      sentence: bySign(
        pv,
        `You hand the bank ${first}. It comes to owe you ${last}, and FV is the bank paying you.`,
        'Nothing changes hands, so nobody owes anything.',
        `The bank hands you ${first}. You come to owe it ${last}, and FV is you paying the bank.`,
      ),
      slots: { grown: signed(running.last, format), fv: term(fv, format), equals: equals(0, fv) },
      goal: { text: `tell it that you save ${format.sum(PUZZLE.pv)}`, met: pv.eq(-PUZZLE.pv) },
    };
  },
});
