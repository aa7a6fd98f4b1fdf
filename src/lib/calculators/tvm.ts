import { frequencyField, solveField, timingField } from '../declaration/choice-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { type Field, optional } from '../declaration/field.ts';
import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { type Decimal, ZERO } from '../finance/decimal.ts';
import { CONTINUOUS } from './common/words.ts';
import { describe, remarks, results, spreadsheet } from './tvm/answer.ts';
import { solve } from './tvm/solved.ts';
import { keySteps } from './tvm/steps.ts';
import { balanceTable, timeline } from './tvm/timeline.ts';

const signed = (options: Parameters<typeof moneyField>[0]): Field<Decimal> =>
  optional(moneyField({ ...options, signed: true, half: true }), ZERO);

export default declare({
  id: 'tvm',
  title: 'Time value of money',
  fields: {
    solve: {
      ...solveField({
        fv: 'FV, future value',
        pv: 'PV, present value',
        pmt: 'PMT, payment',
        rate: 'I/Y, rate a year',
        periods: 'N, number of periods',
      }),
      help: 'Money that you pay is negative. Money that you receive is positive.',
    },
    periods: timeField({
      label: 'N, periods',
      fallback: '10',
      unit: 'period',
      perYear: ({ paymentsPerYear }) => paymentsPerYear,
      half: true,
    }),
    rate: rateField({ label: 'I/Y, rate a year', fallback: '5', yearly: true, half: true }),
    pv: signed({ label: 'PV, now', tone: 'principal' }),
    pmt: signed({ label: 'PMT, each period', tone: 'deposits' }),
    fv: signed({ label: 'FV, at the end' }),
    paymentsPerYear: frequencyField({ label: 'P/Y, payments', fallback: '1' }),
    compounding: frequencyField(
      { label: 'C/Y, compounding', more: true },
      { '': 'Same as P/Y', ...CONTINUOUS },
    ),
    timing: timingField({ label: 'Payments at', goesWith: 'pmt', more: true }),
  },
  example: { periods: '10', rate: '6', pv: '-1000', pmt: '-200' },
  blame: { presentValue: 'pv', payment: 'pmt', futureValue: 'fv' },

  work(values, { format }) {
    const keys = solve(values);
    return {
      results: results(keys, format),
      sentence: describe(keys, format),
      notes: remarks(keys, format),
      spreadsheet: spreadsheet(keys, format),
      steps: () => keySteps(keys, format),
      chart: () => timeline(keys, format),
      tables: () => [balanceTable(keys)],
    };
  },
});
