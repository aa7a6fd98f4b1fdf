import { moneyField } from '../declaration/number-fields.ts';
import { LOAN, runningTotal, term } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'close-the-deal',
  title: 'A finished deal ends on zero',
  prompt: 'Drag out one last arrow, FV, so that nobody owes anything.',
  fields: { fv: moneyField({ label: 'FV', fallback: '0', min: -500, max: 500, slider: [-500, 500, 100] }) },
  formulas: { main: [tex`${live('last')}${live('fv')} ${sign('equals')} ${slot('end')}`] },

  show({ fv }, { format }) {
    const running = runningTotal({ ...LOAN, fv });
    const { last, end } = running;
    return {
      scene: running,
      results: [{ name: 'owed', label: 'You owe', kind: 'money', value: end }],
      sentence: bySign(
        end,
        `You have paid too much. The lender now owes you ${format.sum(end.abs())}.`,
        `You hand over a last ${format.sum(fv.abs())}, and nobody owes anything.`,
        fv.gt(0) ? `That borrows more. You now owe ${format.sum(end)}.` : `You still owe ${format.sum(end)}.`,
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
