import { yearOrMonthField } from '../declaration/date-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { Decimal } from '../finance/decimal.ts';
import { FinanceError } from '../finance/errors.ts';
import { reprice } from '../finance/inflation.ts';
import { indexPair, indexPath, yearlyRates } from '../prices/lookup.ts';
import { periodName } from '../prices/period.ts';
import type { Point } from '../worked/chart.ts';
import { listedRows } from '../worked/table.ts';
import { calc, line, term } from '../worked/working.ts';

const [KEPT, LAST_YEAR] = [new Decimal(100), '2025'];

export default declare({
  id: 'what-money-buys',
  title: 'What $100 buys',
  fields: {
    from: {
      ...yearOrMonthField({ label: '$100 put in a drawer in', fallback: '2000' }),
      slider: [1950, 2020, 1],
    },
  },
  example: {},
  priceSeries: () => ['us-cpi'],
  currency: () => 'USD',
  blame: { to: 'from' },

  work({ from }, { format, prices: [series] }) {
    if (!series) throw new Error('The price series was not loaded.');
    if (from.length > 4 || from >= LAST_YEAR)
      throw new FinanceError('out-of-range', 'from', `Use a year before ${LAST_YEAR}.`);
    const pair = indexPair(series, from, LAST_YEAR);
    const left = (index: Decimal): Decimal =>
      reprice({ amount: 1, indexFrom: index, indexTo: pair.from.index }).factor;
    const buys = term('money', KEPT.times(left(pair.to.index)));
    const path = indexPath(series, from, LAST_YEAR);
    const rates = yearlyRates(series, from, LAST_YEAR);
    return {
      results: [{ name: 'buys', label: `What it buys in ${LAST_YEAR}`, ...buys }],
      sentence: `By ${LAST_YEAR}, ${format.sum(KEPT)} buys what ${format.money(buys.value)} did in ${periodName(from)}, going by the ${series.name}.`,
      steps: () => [
        {
          say: 'Multiply by the old index, and divide by the new one.',
          lines: [
            line('', calc`${term('money', KEPT, 'principal')} * ${pair.from.index} / ${pair.to.index}`, buys),
          ],
        },
      ],
      chart: () => ({
        summary: `The line is the share of its purchasing power that the money keeps. The bars are each year’s inflation. Source: ${series.publisher}.`,
        x: { label: 'Year', kind: 'year' },
        y: { label: 'Percent', kind: 'rate' },
        layers: [
          {
            mark: 'bars',
            series: [
              {
                label: 'Inflation',
                tone: 'loss',
                points: rates.map(({ time, rate }): Point => [time, rate.toNumber()]),
              },
            ],
          },
          {
            mark: 'lines',
            series: [
              {
                label: 'Purchasing power',
                tone: 'principal',
                points: path.map(({ time, index }): Point => [time, left(index).toNumber()]),
              },
            ],
          },
        ],
      }),
      tables: () => [
        {
          caption: 'Year by year',
          columns: [
            { label: 'Year' },
            { label: 'Index', kind: 'number' },
            { label: 'Inflation', kind: 'rate', decimals: 1 },
            { label: 'Purchasing power', kind: 'rate', decimals: 1 },
          ],
          ...listedRows(
            path.map(({ period, index }) => [
              period,
              index,
              rates.find((rate) => rate.period === period)?.rate,
              left(index),
            ]),
          ),
        },
      ],
    };
  },
});
