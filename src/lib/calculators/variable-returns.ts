import { declare } from '../declaration/declaration.ts';
import { rateListField } from '../declaration/list-field.ts';
import { moneyField } from '../declaration/number-fields.ts';
import type { Decimal } from '../finance/decimal.ts';
import { type ReturnRow, type ReturnsSummary, summariseReturns } from '../finance/returns.ts';
import type { Format } from '../numbers/format.ts';
import type { Point, XYChart } from '../worked/chart.ts';
import { sheet, type Spreadsheet } from '../worked/spreadsheet.ts';
import type { Table } from '../worked/table.ts';
import { calc, joined, line, type Step, term } from '../worked/working.ts';
import { asShown, gainOrLoss } from './common/words.ts';

/** A longer list is left to the table. */
const MOST_SPELLED_OUT = 12;
/** A longer list would make a formula too long to read, so it goes in cells. */
const MOST_IN_A_FORMULA = 60;

function steps(principal: Decimal, found: ReturnsSummary): Step[] {
  const { rows } = found;
  const factor = term('factor', found.factor);
  const short = rows.length <= MOST_SPELLED_OUT;
  const total = short
    ? joined(
        '+',
        rows.map(({ rate }) => term('rate', rate)),
      )
    : found.meanRate.times(rows.length);
  return [
    short
      ? {
          say: `Add 1 to ${rows.length > 1 ? 'each return to make a multiplier, and multiply them all' : 'the return'}. That is the compound factor.`,
          lines: [
            line(
              '',
              joined(
                '*',
                rows.map(({ rate }) => rate.plus(1)),
              ),
              factor,
            ),
          ],
        }
      : {
          say: 'Write each return as a decimal, add 1, and multiply them all. The table shows this compound factor building up.',
        },
    {
      say: 'Multiply the starting amount by the factor.',
      lines: [
        line('A', calc`${term('money', principal, 'principal')} * ${factor}`, term('money', found.amount)),
      ],
    },
    {
      say: 'The compound rate is the steady rate that makes the same factor. Take a root, then take away 1.',
      lines: [line('i', calc`${factor}^(1 / ${rows.length}) - 1`, term('rate', found.compoundRate))],
    },
    {
      say: 'The mean adds up the returns and divides by their number. It is never below the compound rate.',
      lines: [line('', calc`(${total}) / ${rows.length}`, term('rate', found.meanRate))],
    },
  ];
}

function chart(principal: Decimal, found: ReturnsSummary, format: Format): XYChart {
  const points = (pick: (row: ReturnRow) => Decimal): Point[] =>
    [principal, ...found.rows.map(pick)].map((value, period) => [period, value.toNumber()]);
  return {
    summary:
      format.money(found.amount) === format.money(found.amountAtMeanRate)
        ? `The mean and the compound rate both lead to ${format.money(found.amount)}.`
        : `The returns lead to ${format.money(found.amount)}, as the compound rate does. The mean would promise ${format.money(found.amountAtMeanRate)}.`,
    x: { label: 'Periods', kind: 'count' },
    y: { label: 'Amount', kind: 'money' },
    layers: [
      {
        mark: 'lines',
        series: [
          {
            label: 'At the mean',
            tone: 'second',
            dashed: true,
            points: points((row) => row.balanceAtMeanRate),
          },
          {
            label: 'At the compound rate',
            tone: 'first',
            dashed: true,
            points: points((row) => row.balanceAtCompoundRate),
          },
          {
            label: 'Actual',
            tone: 'total',
            dotted: found.rows.length <= 30,
            points: points((row) => row.balance),
          },
        ],
      },
    ],
  };
}

function table(principal: Decimal, { rows }: ReturnsSummary): Table {
  return {
    caption: 'Period by period',
    columns: [
      { label: 'Period', kind: 'count' },
      { label: 'Return', kind: 'rate' },
      { label: 'Factor so far', kind: 'factor' },
      { label: 'Change', kind: 'money' },
      { label: 'Amount', kind: 'money' },
    ],
    length: rows.length + 1,
    row(index) {
      const row = rows[index - 1];
      return [index, row?.rate, row?.factor ?? 1, row?.change, row?.balance ?? principal];
    },
  };
}

function spreadsheet(principal: Decimal, returns: readonly Decimal[], format: Format): Spreadsheet {
  const { length } = returns;
  if (length <= MOST_SPELLED_OUT) {
    return { formula: sheet`=${principal} * ${returns.map((rate) => sheet`${rate.plus(1)}`).join(' * ')}` };
  }
  if (length <= MOST_IN_A_FORMULA) return { formula: sheet`=FVSCHEDULE(${principal}, ${returns})` };
  return {
    formula: sheet`=FVSCHEDULE(${principal}, A1:A${length})`,
    note: `First put the returns in cells A1 to A${length}, each with its percent sign: ${format.rate(0.05)}, not 5.`,
  };
}

export default declare({
  id: 'variable-returns',
  title: 'Variable returns',
  fields: {
    principal: moneyField({ label: 'Starting amount', fallback: '1000', tone: 'principal' }),
    returns: rateListField({
      label: 'Return in each period, in percent',
      fallback: '50;-50',
      help: 'Type a list, or paste a row or column from a spreadsheet.',
    }),
  },
  example: { principal: '10000', returns: '25;-30;40;-15;20;10' },
  blame: { rates: 'returns' },

  work({ principal, returns }, { format }) {
    const found = summariseReturns({ principal, rates: returns });
    const { amount, compoundRate, meanRate, gain } = found;
    const same = asShown(amount, format).eq(asShown(principal, format));
    const steady =
      returns.length > 1
        ? `just as it would at a steady ${format.rate(compoundRate)} a period, compounded`
        : `at ${format.rate(compoundRate)}`;
    return {
      results: [
        { name: 'amount', label: 'Final amount', kind: 'money', value: amount },
        { name: 'compoundRate', label: 'Compound rate', kind: 'rate', value: compoundRate, tone: 'first' },
        { name: 'meanRate', label: 'Mean return', kind: 'rate', value: meanRate, tone: 'second' },
        { name: 'factor', label: 'Compound factor', kind: 'factor', value: found.factor },
        { name: 'gain', ...gainOrLoss(gain, 'Gain'), kind: 'money', value: gain },
      ],
      sentence: `${format.sum(principal)} ${same ? 'ends where it began' : `becomes ${format.sum(amount)}`} after ${format.span(returns.length, 'period')}, ${steady}.`,
      spreadsheet: spreadsheet(principal, returns, format),
      steps: () => steps(principal, found),
      chart: () => chart(principal, found, format),
      tables: () => [table(principal, found)],
    };
  },
});
