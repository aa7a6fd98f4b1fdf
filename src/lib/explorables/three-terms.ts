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
  prompt: 'Drag the year to the end. Each sum grows on its own side of the line.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '1',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    running: [tex`${live('pv', 'principal')}${live('pmt', 'deposits')} = ${slot('total')}`],
    ended: [tex`${live('pv', 'principal')}${live('pmt', 'deposits')}${live('fv')} = ${slot('total')}`],
  },

  show({ year: given }, { format }) {
    const year = given.toNumber();
    const ended = year === YEARS;
    const paid = Decimal.sum(...payment.slice(0, year));
    const total = Decimal.sum(loan[year] ?? 0, paid, ended ? fv : 0);
    return {
      scene: { loan, payment, fv, year, ended, total },
      results: [{ name: 'owed', label: 'You owe', kind: 'money', value: total }],
      sentence: ended
        ? `The first payment alone has saved you ${format.sum(payment[YEARS - 1]?.abs() ?? 0)} of debt. With FV, the two sides cancel.`
        : `The payments cancel part of the loan. The other ${format.sum(total)} is where the path stood in year ${year}.`,
      formula: ended ? 'ended' : 'running',
      slots: {
        pv: format.number(loan[year] ?? 0),
        pmt: term(paid, format),
        fv: term(fv, format),
        total: format.number(total),
      },
      goal: { text: 'carry everything to year 3', met: ended },
    };
  },
});
