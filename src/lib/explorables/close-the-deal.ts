import { choiceField } from '../declaration/choice-fields.ts';
import { moneyField } from '../declaration/number-fields.ts';
import { LOAN, runningTotal, term } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'close-the-deal',
  title: 'A finished deal ends on zero',
  prompt: 'Drag out one last arrow, FV, so that nobody owes anything. Then be the lender.',
  fields: {
    fv: moneyField({ label: 'FV', fallback: '0', min: -400, max: 400, slider: [-400, 400, 100] }),
    side: choiceField({ label: 'Your side' }, { borrow: 'You borrow', lend: 'You lend' }),
  },
  formulas: { main: [tex`${live('last')}${live('fv')} ${sign('equals')} ${slot('end')}`] },

  show({ fv, side }, { format }) {
    const way = side === 'borrow' ? 1 : -1;
    const running = runningTotal({ ...LOAN, pv: LOAN.pv.times(way), pmt: LOAN.pmt.times(way), fv });
    const { last, end } = running;
    const final = format.sum(fv.abs());
    return {
      scene: running,
      results: [{ name: 'owed', label: 'You owe', kind: 'money', value: end }],
      sentence: bySign(
        end,
        `You are left being owed ${format.sum(end.abs())}.`,
        fv.lt(0)
          ? `You hand over a last ${final}, and nobody owes anything.`
          : `You collect a last ${final}, and nobody owes anything.`,
        `You are left owing ${format.sum(end)}.`,
      ),
      slots: {
        last: format.number(last),
        fv: term(fv, format),
        equals: equals(0, fv),
        end: format.number(end, 0),
      },
      goal: { text: 'end on zero', met: end.isZero() },
    };
  },
});
