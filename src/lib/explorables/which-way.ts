import { choiceField } from '../declaration/choice-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { LOAN, signed } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { part, slot, tex } from './common/formula.ts';

const [PV, PMT] = [LOAN.pv.toNumber(), LOAN.pmt.abs().toNumber()];

export default explorable({
  id: 'which-way',
  title: 'A sign says which way the money goes',
  prompt: 'Drag an arrow through the line. Its sign flips, and so does the story.',
  fields: {
    pv: choiceField({ label: 'PV' }, { out: 'Leaves you', none: 'Nothing', in: 'Comes to you' }),
    pmt: choiceField({ label: 'PMT' }, { out: 'Leaves you', in: 'Comes to you' }),
  },
  formulas: {
    main: [
      tex`${part('pv', 'principal', tex`\text{PV} = ${slot('pv')}`)} \qquad ${part('pmt', 'deposits', tex`\text{PMT} = ${slot('pmt')}`)}`,
    ],
  },

  show({ pv, pmt }, { format }) {
    const sums = { pv: { out: -PV, none: 0, in: PV }[pv], pmt: pmt === 'in' ? PMT : -PMT };
    const [first, each] = [format.sum(PV), format.sum(PMT)];
    const stories = {
      'out out': `You put ${first} into savings, and add ${each} a year.`,
      'out in': `You lend ${first}, and are paid back ${each} a year.`,
      'none out': `You start with nothing, and save ${each} a year.`,
      'none in': `You get nothing today, and then borrow ${each} a year.`,
      'in out': `You borrow ${first}, and pay back ${each} a year.`,
      'in in': `You borrow ${first}, and then borrow ${each} more each year.`,
    };
    return {
      scene: { ...sums, size: PV, years: LOAN.n.toNumber() },
      results: [{ name: 'pv', label: 'PV, present value', kind: 'money', value: new Decimal(sums.pv) }],
      sentence: stories[`${pv} ${pmt}`],
      slots: { pv: signed(sums.pv, format), pmt: signed(sums.pmt, format) },
      goal: { text: 'borrow, and then pay back', met: pv === 'in' && pmt === 'out' },
    };
  },
});
