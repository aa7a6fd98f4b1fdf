import { choiceField, frequencyField, solveField, timingField } from '../declaration/choice-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { optional } from '../declaration/field.ts';
import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { MAX_YEARS } from '../finance/arguments.ts';
import { ZERO } from '../finance/decimal.ts';
import { CONTINUOUS } from './common/words.ts';
import { describe, remarks, results } from './compound-interest/answer.ts';
import { savingsChart, savingsPath, savingsTables } from './compound-interest/over-time.ts';
import { otherWay } from './compound-interest/part-periods.ts';
import { solve } from './compound-interest/solved.ts';
import { spreadsheet } from './compound-interest/spreadsheet.ts';
import { savingsSteps } from './compound-interest/steps.ts';

const TIME = 'Part of a year';
const DEPOSITS = 'Deposits';
const LOSSES = 'Fees and inflation';

export default declare({
  id: 'compound-interest',
  title: 'Compound interest',
  compares: true,
  fields: {
    solve: solveField({
      amount: 'Final balance',
      principal: 'Starting amount',
      rate: 'Rate',
      years: 'Time',
      deposit: 'Deposit',
    }),
    principal: optional(moneyField({ label: 'Starting amount', tone: 'principal' }), ZERO),
    amount: moneyField({ label: 'Final balance', fallback: '10000' }),
    rate: rateField({ label: 'Rate a year', fallback: '5', slider: [0, 15, 0.25], yearly: true }),
    years: timeField({
      label: 'Time',
      fallback: '10',
      fallbackFor: ({ months }) => (months ? '0' : undefined),
      unit: 'year',
      max: MAX_YEARS,
      slider: [0, 50, 1],
    }),
    deposit: optional(
      moneyField({ label: 'Each deposit', tone: 'deposits', signed: true, half: true }),
      ZERO,
    ),
    depositsPerYear: frequencyField({
      label: 'Deposit made',
      goesWith: 'deposit',
      fallback: '12',
      half: true,
    }),
    compounding: frequencyField(
      { label: 'Interest compounded', fallback: '1' },
      { ...CONTINUOUS, simple: 'Never (simple interest)' },
    ),
    months: optional(
      timeField({
        label: 'Extra months',
        unit: 'month',
        max: MAX_YEARS * 12,
        more: TIME,
        when: (inputs) => inputs.solve !== 'years',
      }),
      ZERO,
    ),
    timing: timingField({ label: 'Deposit at', goesWith: 'deposit', more: DEPOSITS }),
    depositGrowth: optional(rateField({ label: 'Deposit rises each year', more: DEPOSITS }), ZERO),
    feeRate: optional(rateField({ label: 'Fee a year', min: 0, max: 100, more: LOSSES }), ZERO),
    partPeriod: choiceField(
      {
        label: 'Part of a compounding period earns',
        help: 'Most banks use simple interest until the period ends.',
        more: TIME,
        when: ({ compounding }) => compounding !== 'simple' && compounding !== 'continuous',
      },
      { power: 'A fractional power', simple: 'Simple interest' },
    ),
    inflation: optional(
      rateField({
        label: 'Inflation a year',
        help: 'Gives the balance in today’s money too.',
        more: LOSSES,
        yearly: true,
      }),
    ),
  },
  example: { principal: '5000', rate: '6', years: '25', deposit: '100', compounding: '12' },
  blame: { annualRate: 'rate' },

  work(values, { format }) {
    const solved = solve(values);
    return {
      results: results(solved),
      sentence: describe(solved, format),
      notes: [...remarks(solved, format), ...otherWay(values, solved, format)],
      spreadsheet: spreadsheet(solved),
      steps: () => savingsSteps(solved, format),
      chart: () => savingsChart(solved, format),
      tables: () => savingsTables(solved),
      path: () => savingsPath(solved),
    };
  },
});
