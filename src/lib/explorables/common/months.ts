import type { WorkContext } from '../../declaration/declaration.ts';
import { yearOrMonthField } from '../../declaration/date-fields.ts';
import type { Field } from '../../declaration/field.ts';
import type { Decimal } from '../../finance/decimal.ts';
import { remembered } from '../../finance/remembered.ts';
import { reprice, type Repriced } from '../../finance/inflation.ts';
import { indexAt } from '../../prices/lookup.ts';
import { parsePeriod, periodInWords, periodText } from '../../prices/period.ts';
import type { PriceSeries } from '../../prices/series.ts';
import { onlySeries } from './only-series.ts';

/** A month as a count, so that months subtract. January is 1. */
export const monthOf = (year: number, month: number): number => year * 12 + month - 1;

/** "2023-06". */
export const monthLink = (count: number): string => periodText({ monthly: true, count });

/** "June 2023". */
export const monthName = (count: number): string => periodInWords(monthLink(count));

/** "Jun 2023". */
export const shortMonth = (count: number): string => monthName(count).replace(/^(\w{3})\w+/, '$1');

/** The month in which a window ends, read as a count. */
export function lastMonthField(fallback: string, first: number, last: number): Field<number> {
  return {
    ...yearOrMonthField({ label: 'Last month of the window', fallback }),
    read(link) {
      const period = parsePeriod(link);
      return period?.monthly && period.count >= first && period.count <= last
        ? { value: period.count }
        : { error: `This must be a month from ${monthName(first)} to ${monthName(last)}.` };
    },
  };
}

interface Monthly {
  index(month: number): Decimal;
  /** What prices did in so many months, ending with this one. */
  rise(month: number, months: number): Repriced;
}

const known = new WeakMap<PriceSeries, Monthly>();

/** A model's series by month. It is remembered, since every redraw asks for the same few years. */
export function monthly(context: WorkContext): Monthly {
  const series = onlySeries(context);
  const found = known.get(series);
  if (found) return found;
  const index = remembered((month: number) => indexAt(series, monthLink(month)));
  const over = remembered((months: number) =>
    remembered((month: number) =>
      reprice({ amount: 1, indexFrom: index(month - months), indexTo: index(month) }),
    ),
  );
  const made: Monthly = { index, rise: (month, months) => over(months)(month) };
  known.set(series, made);
  return made;
}
