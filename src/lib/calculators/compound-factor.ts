import { choiceField, solveField } from '../declaration/choice-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { type Inputs, optional } from '../declaration/field.ts';
import { MAX_PERIODS, moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { sheet } from '../worked/spreadsheet.ts';
import type { NumberResult } from '../worked/worked.ts';
import { gainOrLoss } from './common/words.ts';
import { growthChart, growthPath, growthTable } from './compound-factor/over-time.ts';
import { describe, remarks, type Solved, solve } from './compound-factor/solved.ts';
import { growthSteps } from './compound-factor/steps.ts';

const PERIODS = {
  year: 'Year',
  quarter: 'Quarter',
  month: 'Month',
  week: 'Week',
  day: 'Day',
  hour: 'Hour',
  minute: 'Minute',
  period: 'Period',
};

const periodOf = ({ period = '' }: Inputs): string => (Object.hasOwn(PERIODS, period) ? period : 'period');

function spreadsheet({ unknown, principal, rate, periods, grown, bare }: Solved): string {
  if (unknown === 'principal') return sheet`=-PV(${rate}, ${periods}, 0, ${grown.amount})`;
  if (unknown === 'rate') return sheet`=(${grown.amount} / ${principal})^(1/${periods}) - 1`;
  if (unknown === 'periods') return sheet`=NPER(${rate}, 0, ${principal.neg()}, ${grown.amount})`;
  return bare ? sheet`=(1 + ${rate})^${periods}` : sheet`=FV(${rate}, ${periods}, 0, ${principal.neg()})`;
}

function results({
  unknown,
  principal,
  rate,
  periods,
  period,
  grown,
  bare,
}: Solved): [NumberResult, ...NumberResult[]] {
  const factor: NumberResult = {
    name: 'factor',
    label: 'Compound factor',
    kind: 'factor',
    value: grown.factor,
  };
  if (bare) return [factor];
  const answers: Record<Solved['unknown'], Omit<NumberResult, 'name'>> = {
    amount: { label: 'Final amount', kind: 'money', value: grown.amount },
    principal: { label: 'Starting amount', kind: 'money', value: principal, tone: 'principal' },
    rate: { label: `Rate each ${period}`, kind: 'rate', value: rate },
    periods: { label: 'Time needed', kind: 'time', value: periods, unit: period },
  };
  return [
    { name: unknown, ...answers[unknown] },
    factor,
    { name: 'interest', ...gainOrLoss(grown.interest), kind: 'money', value: grown.interest },
  ];
}

export default declare({
  id: 'compound-factor',
  title: 'Compound factor',
  compares: true,
  fields: {
    solve: solveField({
      amount: 'Final amount',
      principal: 'Starting amount',
      rate: 'Rate',
      periods: 'Time',
    }),
    principal: optional(moneyField({ label: 'Starting amount', tone: 'principal' })),
    amount: moneyField({ label: 'Final amount', fallback: '2000' }),
    rate: rateField({
      label: (inputs) => `${inputs.unit === 'multiplier' ? 'Multiplier' : 'Rate'} each ${periodOf(inputs)}`,
      fallback: '5',
      slider: [-20, 20, 0.5],
      yearly: ({ period }) => period === 'year',
      shownAs: ({ unit }) => unit,
    }),
    periods: timeField({
      label: 'Time',
      fallback: '10',
      unit: periodOf,
      max: MAX_PERIODS,
      slider: [0, 50, 1],
    }),
    unit: choiceField(
      { label: 'Rate written as', more: true, half: true, when: (inputs) => inputs.solve !== 'rate' },
      { percent: 'Percent', decimal: 'Decimal', multiplier: 'Multiplier' },
    ),
    period: choiceField({ label: 'One period is a', more: true, half: true }, PERIODS),
  },
  example: { principal: '1000', rate: '5', periods: '5' },
  blame: { start: 'principal', end: 'amount' },

  work(values, { format }) {
    const solved = solve(values);
    return {
      results: results(solved),
      sentence: describe(solved, format),
      notes: remarks(solved, format),
      spreadsheet:
        solved.unknown === 'periods' && solved.periods.isZero()
          ? undefined
          : { formula: spreadsheet(solved) },
      steps: () => growthSteps(solved, format),
      chart: () => growthChart(solved, format),
      tables: () => [growthTable(solved)],
      path: () => growthPath(solved),
    };
  },
});
