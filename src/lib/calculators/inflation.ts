import { choiceField } from '../declaration/choice-fields.ts';
import { yearOrMonthField } from '../declaration/date-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { type Field, type Inputs, optional } from '../declaration/field.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { searchField } from '../declaration/search-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import type { Format } from '../numbers/format.ts';
import { periodInWords } from '../prices/period.ts';
import { sheet } from '../worked/spreadsheet.ts';
import { type Note, notesOf, type NumberResult } from '../worked/worked.ts';
import { compare, type Compared } from './inflation/compared.ts';
import { inflationChart, inflationTable } from './inflation/over-time.ts';
import { currencyOf, SERIES_CHOICES } from './inflation/series-choices.ts';
import { inflationSteps } from './inflation/steps.ts';

const isCustom = ({ series }: Partial<Inputs>): boolean => series?.toLowerCase() === 'custom';

/** With the reader's own index values, dates only add the yearly rate. */
function dateOf(label: string, fallback: string): Field<string | undefined> {
  const fallbackFor = (given: Partial<Inputs>): string | undefined => (isCustom(given) ? '' : undefined);
  return optional({
    ...yearOrMonthField({ label, fallback, fallbackFor, half: true }),
    placeholder: 'year or month',
  });
}

/** How the other amount compares. Only pay at a later date can be said to have kept up. */
function payRemark(
  { amount, realChange, laterAmount, when, from = '', to = '' }: Compared,
  format: Format,
): string | undefined {
  if (!laterAmount || !realChange) return undefined;
  const pay = `${format.sum(laterAmount)} ${when[1]}`;
  const same = realChange.isZero();
  const buys = same
    ? 'buys the same'
    : `buys ${format.rate(realChange.abs())} ${realChange.lt(0) ? 'less' : 'more'}`;
  if (from && to && to <= from)
    return `${pay} ${buys} ${same ? 'as' : 'than'} ${format.sum(amount)} ${when[0]}.`;
  return `${pay} has ${same ? 'just kept up with' : realChange.gt(0) ? 'beaten' : 'not kept up with'} prices: it ${buys}.`;
}

function remarks(compared: Compared, format: Format): Note[] {
  const { series, from = '' } = compared;
  return notesOf([
    payRemark(compared, format),
    series &&
      `Source: ${series.publisher}, ${from.length > 4 ? 'monthly figures' : 'yearly averages'}. The data end in ${periodInWords(series.last)}.${series.currency ? '' : ' Changes of currency are ignored.'}`,
  ]);
}

export default declare({
  id: 'inflation',
  title: 'Inflation',
  fields: {
    amount: moneyField({ label: 'Amount', fallback: '100', tone: 'principal' }),
    series: searchField({ label: 'Country or price index', fallback: 'us-cpi' }, SERIES_CHOICES),
    indexFrom: plainField({ label: 'Index from', fallback: '100', above: 0, half: true, when: isCustom }),
    indexTo: plainField({ label: 'Index to', fallback: '125', above: 0, half: true, when: isCustom }),
    from: dateOf('From', '2000'),
    to: dateOf('To', '2020'),
    laterAmount: optional(
      moneyField({
        label: 'Did my pay keep up?',
        help: 'Type what you were paid at the second date.',
        more: true,
      }),
    ),
    scale: choiceField(
      { label: 'Chart scale', more: true, when: (inputs) => !isCustom(inputs) },
      { linear: 'Linear', log: 'Logarithmic' },
    ),
  },
  example: { amount: '100', from: '2000-01', to: '2026-01' },
  priceSeries: ({ series }) => (series === 'custom' ? [] : [series]),
  currency: ({ series }) => currencyOf(series),

  work(values, { format, prices: [series] }) {
    const compared = compare(values, series, format.number);
    const { amount, equivalent, when, rise, indexFrom, indexTo } = compared;
    const rate = (name: string, label: string, value?: Decimal): NumberResult[] =>
      value ? [{ name, label, kind: 'rate', value }] : [];
    const measure =
      series && (series.kind === 'percent' ? `consumer prices in ${series.name}` : `the ${series.name}`);
    return {
      results: [
        {
          name: 'equivalent',
          label: `Equivalent ${when[1]}`,
          idleLabel: 'Equivalent',
          kind: 'money',
          value: equivalent,
        },
        ...rate('totalInflation', 'Total inflation', rise.total),
        ...rate('annualInflation', 'Inflation a year', rise.yearly),
        ...rate('realChange', 'Real change in pay', compared.realChange),
      ],
      sentence: `${format.sum(amount)} ${when[0]} buys as much as ${format.money(equivalent)} ${when[1]}, going by ${measure ?? 'your index'}.`,
      notes: remarks(compared, format),
      spreadsheet: { formula: sheet`=${amount} * ${indexTo} / ${indexFrom}` },
      steps: () => inflationSteps(compared, format),
      chart: () => inflationChart(compared, values.scale === 'log', format),
      tables: () => [inflationTable(compared)],
    };
  },
});
