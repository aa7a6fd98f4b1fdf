// The package's `compound-factor/prices`. It reads the data from the package's own files, so it is for Node.
import { readdirSync, readFileSync } from 'node:fs';
import { guard } from '../finance/boundary/guard.ts';
import type { Decimal, Numeric } from '../finance/decimal.ts';
import { FinanceError } from '../finance/errors.ts';
import { reprice } from '../finance/inflation.ts';
import { indexPair, type IndexPair } from './lookup.ts';
import type { PriceSeries } from './series.ts';

export type { IndexPair, IndexPoint } from './lookup.ts';
export type { Figures, PriceSeries } from './series.ts';

const FOLDER = new URL('../../../public/data/prices/', import.meta.url);

/** Every `series` that there is. */
export const SERIES: readonly string[] = Object.freeze(
  readdirSync(FOLDER).map((file) => file.replace(/\.json$/, '')),
);

/** Two years such as 2000, or two months such as '2000-01', in either order. */
export interface PriceSpan {
  series: string;
  from: string | number;
  to: string | number;
}

const bare = {
  priceSeries({ series }: { series: string }): PriceSeries {
    if (SERIES.includes(series))
      return JSON.parse(readFileSync(new URL(`${series}.json`, FOLDER), 'utf8')) as PriceSeries;
    const message =
      'series must be us-cpi, uk-cpi, uk-rpi or a country code such as DEU. SERIES lists them all.';
    throw new FinanceError('invalid', 'series', message);
  },
  priceIndexes: ({ series, from, to }: PriceSpan): IndexPair =>
    indexPair(bare.priceSeries({ series }), String(from), String(to)),
  adjustForInflation({ amount, ...span }: PriceSpan & { amount: Numeric }): Decimal {
    const { from, to } = bare.priceIndexes(span);
    return reprice({ amount, indexFrom: from.index, indexTo: to.index }).equivalent;
  },
};

/** A whole table, with its publisher and licence. */
export const priceSeries = guard(bare.priceSeries, ['series']);
/** The index at two dates, and the years between them. */
export const priceIndexes = guard(bare.priceIndexes, ['series', 'from', 'to']);
/** What at `to` bought the same as `amount` did at `from`. */
export const adjustForInflation = guard(bare.adjustForInflation, ['series', 'amount', 'from', 'to']);
