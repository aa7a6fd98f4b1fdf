import { reprice } from '../../finance/inflation.ts';
import type { Format } from '../../numbers/format.ts';
import { capital } from '../../numbers/words.ts';
import { indexPath, yearlyRates } from '../../prices/lookup.ts';
import { periodInWords } from '../../prices/period.ts';
import type { Chart, Point } from '../../worked/chart.ts';
import { listedRows, type Table } from '../../worked/table.ts';
import type { Compared } from './compared.ts';

export function inflationChart(compared: Compared, log: boolean, format: Format): Chart {
  const { series, amount, equivalent, laterAmount, indexFrom, when, from = '', to = '' } = compared;
  const summary = `The cost of the same things: ${format.sum(amount)} ${when[0]}, and ${format.money(equivalent)} ${when[1]}.`;
  if (!series) {
    const rows = [
      { label: capital(when[0]), amount, tone: 'principal' as const },
      { label: capital(when[1]), amount: equivalent, tone: 'total' as const },
      ...(laterAmount ? [{ label: 'Other amount', amount: laterAmount, tone: 'second' as const }] : []),
    ].map(({ amount: value, ...row }) => ({ ...row, value: value.toNumber(), text: format.money(value) }));
    return { summary, x: { label: 'Amount', kind: 'money' }, mark: 'bars', rows };
  }
  const path = indexPath(series, from, to);
  const scale = amount.div(indexFrom).toNumber();
  const points = path.map(({ time, index }): Point => [time, index.toNumber() * scale]);
  const time = (date: string): number => path.find(({ period }) => period === date)?.time ?? 0;
  const logarithmic = log && amount.gt(0);
  const other = laterAmount?.gt(0)
    ? [{ at: [time(to), laterAmount.toNumber()] as const, label: 'Other amount', tone: 'second' as const }]
    : [];
  return {
    summary: logarithmic ? `${summary} On this log scale, steady inflation is a straight line.` : summary,
    x: { label: 'Year', kind: 'year' },
    y: { label: 'Equivalent amount', kind: 'money', log: logarithmic },
    layers: [
      { mark: 'lines', series: [{ label: 'Equivalent', tone: 'total', points }] },
      {
        mark: 'dots',
        dots: [
          { at: [time(from), amount.toNumber()], label: format.sum(amount), tone: 'principal' },
          ...other,
        ],
      },
    ],
  };
}

export function inflationTable({
  series,
  amount,
  equivalent,
  indexFrom,
  indexTo,
  from = '',
  to = '',
}: Compared): Table {
  const columns = [
    { label: 'Date' },
    { label: 'Index', kind: 'number' },
    { label: 'Equivalent', kind: 'money' },
  ] as const;
  if (!series) {
    return {
      caption: 'Your two index values',
      columns,
      ...listedRows([
        ['From', indexFrom, amount],
        ['To', indexTo, equivalent],
      ]),
    };
  }
  const path = indexPath(series, from, to);
  const rates = new Map(yearlyRates(series, from, to).map(({ period, rate }) => [period, rate]));
  return {
    caption: series.name,
    columns: [...columns, { label: 'Change on a year before', kind: 'rate', decimals: 1 }],
    length: path.length,
    row(at) {
      const { period = '', index = indexFrom } = path[at] ?? {};
      return [
        periodInWords(period),
        index,
        reprice({ amount, indexFrom, indexTo: index }).equivalent,
        rates.get(period),
      ];
    },
  };
}
