import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { futureValue } from '../finance/tvm.ts';
import { LOAN, term } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const { n, rate, pv, pmt } = LOAN;
const YEARS = n.toNumber();
const fv = futureValue({ rate, periods: n, presentValue: pv, payment: pmt });
const grown = (sum: Decimal): Decimal[] => yearEnds(sum, rate, YEARS).map(({ amount }) => amount);
const [loan, payment] = [grown(pv), grown(pmt)];

export default explorable({
  id: 'three-terms',
  title: 'Every sum, carried to the end',
  prompt: 'Drag the year to the end. The loan grows, and so does each payment.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '0',
      whole: true,
      max: YEARS,
      slider: [0, YEARS, 1],
    }),
  },
  formulas: {
    today: [tex`\text{PV} = ${live('pv', 'principal')}`],
    running: [tex`${live('pv', 'principal')}${live('pmt', 'deposits')} = ${slot('total')}`],
    ended: [tex`${live('pv', 'principal')}${live('pmt', 'deposits')}${live('fv')} = ${slot('total')}`],
  },

  show({ year: given }, { format }) {
    const year = given.toNumber();
    const ended = year === YEARS;
    const paid = Decimal.sum(0, ...payment.slice(0, year));
    const total = Decimal.sum(loan[year] ?? 0, paid, ended ? fv : 0);
    return {
      scene: { loan, payment, fv, year, ended },
      results: [{ name: 'owed', label: 'You owe', kind: 'money', value: total }],
      sentence: ended
        ? `The first payment alone has saved you ${format.sum(payment[YEARS - 1]?.abs() ?? 0)} of debt. FV takes you the rest of the way to zero.`
        : year
          ? `The grown payments cancel part of the grown loan. You still owe the other ${format.sum(total)}.`
          : 'Today there is only the loan.',
      formula: ended ? 'ended' : year ? 'running' : 'today',
      slots: {
        pv: format.number(loan[year] ?? 0),
        pmt: term(paid, format),
        fv: term(fv, format),
        total: format.number(total),
      },
      goal: { text: 'reach the end of the deal', met: ended },
    };
  },
});
