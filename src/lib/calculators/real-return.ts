import { declare } from '../declaration/declaration.ts';
import { optional } from '../declaration/field.ts';
import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { MAX_YEARS } from '../finance/arguments.ts';
import { type Decimal, ZERO } from '../finance/decimal.ts';
import { type RealGrowth, type RealReturn, realReturn } from '../finance/inflation.ts';
import type { Format } from '../numbers/format.ts';
import type { XYChart } from '../worked/chart.ts';
import { sheet } from '../worked/spreadsheet.ts';
import { stops, type Table } from '../worked/table.ts';
import { notesOf } from '../worked/worked.ts';
import { calc, line, type Step, term } from '../worked/working.ts';
import { sampled } from './common/samples.ts';

type Given = Record<keyof RealGrowth, Decimal>;

function steps({ principal, rate, inflation, tax, years }: Given, found: RealReturn): Step[] {
  const [i, f, A] = [term('rate', found.afterTaxRate), term('rate', inflation), term('money', found.amount)];
  const taxed = {
    say: 'Tax takes its share of each year’s interest.',
    lines: [line('i', calc`${term('rate', rate)} * (1 - ${term('rate', tax)})`, i)],
  };
  return [
    ...(found.afterTaxRate.eq(rate) ? [] : [taxed]),
    {
      say: 'Divide the multiplier for your money by the multiplier for prices, and take away 1. That is the real rate.',
      lines: [line('', calc`(1 + ${i}) / (1 + ${f}) - 1`, term('rate', found.realRate))],
    },
    {
      say: 'Compound the starting amount, to get what the statement will show.',
      lines: [line('A', calc`${term('money', principal, 'principal')} * (1 + ${i})^${years}`, A)],
    },
    {
      say: 'Divide by what prices were multiplied by, to get what that buys in today’s money.',
      lines: [line('', calc`${A} / (1 + ${f})^${years}`, term('money', found.realAmount))],
    },
  ];
}

function chart(given: Given, found: RealReturn, format: Format): XYChart {
  const points = sampled(given.years, (years) => realReturn({ ...given, years }), 41);
  return {
    summary: `After ${format.span(given.years, 'year')} the statement shows ${format.money(found.amount)}, which buys what ${format.money(found.realAmount)} does today. Kept as cash, it would buy what ${format.money(found.cashAmount)} does.`,
    x: { label: 'Years', kind: given.years.gte(2) ? 'count' : 'number' },
    y: { label: 'Amount', kind: 'money' },
    layers: [
      {
        mark: 'lines',
        series: [
          { label: 'Nominal', tone: 'first', points: points((sum) => sum.amount) },
          { label: 'Real', tone: 'total', points: points((sum) => sum.realAmount) },
          { label: 'Cash, real', tone: 'loss', dashed: true, points: points((sum) => sum.cashAmount) },
        ],
      },
    ],
  };
}

function table(given: Given): Table {
  const rows = stops(given.years);
  return {
    caption: 'Year by year',
    columns: [
      { label: 'Year', kind: 'time' },
      { label: 'Nominal', kind: 'money' },
      { label: 'Prices', kind: 'factor' },
      { label: 'Real', kind: 'money' },
      { label: 'Cash, real', kind: 'money' },
    ],
    length: rows.length,
    row(index) {
      const { amount, priceFactor, realAmount, cashAmount } = realReturn({ ...given, years: rows.at(index) });
      return [rows.at(index), amount, priceFactor, realAmount, cashAmount];
    },
  };
}

export default declare({
  id: 'real-return',
  title: 'Real return',
  fields: {
    principal: moneyField({ label: 'Starting amount', fallback: '10000', tone: 'principal' }),
    tax: optional(rateField({ label: 'Tax on interest', min: 0, max: 100, more: true }), ZERO),
    rate: rateField({ label: 'Return a year', fallback: '5', slider: [0, 15, 0.25], yearly: true }),
    inflation: optional(rateField({ label: 'Inflation a year', slider: [0, 15, 0.25], yearly: true }), ZERO),
    years: timeField({ label: 'Time', fallback: '10', unit: 'year', max: MAX_YEARS, slider: [0, 50, 1] }),
  },
  example: { principal: '10000', rate: '7', inflation: '3', years: '25' },

  work(given, { format }) {
    const found = realReturn(given);
    const { principal, rate, inflation, tax, years } = given;
    const taxed = found.afterTaxRate.eq(rate) ? '' : `, taxed at ${format.rate(tax)},`;
    const cash = `Kept as cash, it would ${inflation.gt(0) ? 'lose' : 'gain'} ${format.rate(found.cashLoss.abs())} of its purchasing power.`;
    return {
      results: [
        { name: 'realRate', label: 'Real return a year', kind: 'rate', value: found.realRate },
        { name: 'shortcutRate', label: 'By subtracting', kind: 'rate', value: found.shortcutRate },
        { name: 'amount', label: 'Nominal amount', kind: 'money', value: found.amount, tone: 'first' },
        { name: 'realAmount', label: 'In today’s money', kind: 'money', value: found.realAmount },
        {
          name: 'cashAmount',
          label: 'If kept as cash',
          kind: 'money',
          value: found.cashAmount,
          tone: 'loss',
        },
      ],
      sentence: `At ${format.rate(rate)} a year${taxed} with ${format.rate(inflation)} inflation, compounded yearly, ${format.sum(principal)} is worth ${format.money(found.realAmount)} in today’s money after ${format.span(years, 'year')}.`,
      notes: notesOf([
        !found.cashLoss.isZero() && cash,
        tax.gt(0) && rate.lt(0) && 'A loss is not taxed, so the tax changes nothing.',
      ]),
      spreadsheet: {
        formula: sheet`=(1 + ${taxed ? sheet`${rate} * (1 - ${tax})` : rate}) / (1 + ${inflation}) - 1`,
      },
      steps: () => steps(given, found),
      chart: () => chart(given, found, format),
      tables: () => [table(given)],
    };
  },
});
