import { Decimal } from '../../finance/decimal.ts';
import { FinanceError } from '../../finance/errors.ts';
import { growthRate } from '../../finance/growth.ts';
import { realChange, reprice, type Repriced } from '../../finance/inflation.ts';
import { indexPair } from '../../prices/lookup.ts';
import { parsePeriod, periodInWords } from '../../prices/period.ts';
import type { PriceSeries } from '../../prices/series.ts';

export interface Given {
  amount: Decimal;
  from?: string;
  to?: string;
  indexFrom: Decimal;
  indexTo: Decimal;
  laterAmount?: Decimal;
}

/** Two price levels, and what follows from them. */
export interface Compared extends Given, Repriced {
  series?: PriceSeries;
  /** What the index values are measured against. */
  base?: string;
  /** "in January 2000", or "at an index of 120". */
  when: readonly [from: string, to: string];
  /** Between the dates, where there are two. */
  years?: Decimal;
  /** Inflation runs from the earlier date to the later, whichever way the money is carried. */
  rise: { start: Decimal; end: Decimal; total: Decimal; yearly?: Decimal };
  realChange?: Decimal;
}

function levels(
  given: Given,
  series?: PriceSeries,
): Pick<Compared, 'indexFrom' | 'indexTo' | 'years' | 'base'> {
  const { from = '', to = '' } = given;
  if (series) {
    const pair = indexPair(series, from, to);
    return { indexFrom: pair.from.index, indexTo: pair.to.index, years: pair.years, base: pair.base };
  }
  const [start, end] = [parsePeriod(from), parsePeriod(to)];
  if (start && end && start.monthly !== end.monthly) {
    throw new FinanceError('invalid', 'to', 'Use two months or two years, not one of each.');
  }
  return {
    ...given,
    years: start && end && new Decimal(end.count - start.count).div(start.monthly ? 12 : 1),
  };
}

export function compare(
  given: Given,
  series: PriceSeries | undefined,
  write: (index: Decimal) => string,
): Compared {
  const { amount, laterAmount } = given;
  const { indexFrom, indexTo, years, base } = levels(given, series);
  if (laterAmount && amount.isZero()) {
    throw new FinanceError('out-of-range', 'amount', 'To compare two amounts, this one must be more than 0.');
  }
  const [start, end] = years?.lt(0) ? [indexTo, indexFrom] : [indexFrom, indexTo];
  const when = (date: string | undefined, index: Decimal): string =>
    date ? `in ${periodInWords(date)}` : `at an index of ${write(index)}`;
  const repricing = { amount, indexFrom, indexTo };
  return {
    ...given,
    ...repricing,
    ...reprice(repricing),
    series,
    base,
    when: [when(given.from, indexFrom), when(given.to, indexTo)],
    years: years?.abs(),
    rise: {
      start,
      end,
      total: reprice({ amount, indexFrom: start, indexTo: end }).change,
      yearly: years && !years.isZero() ? growthRate({ start, end, periods: years.abs() }) : undefined,
    },
    realChange: laterAmount && realChange({ ...repricing, laterAmount }),
  };
}
