import type { Choice } from '../../declaration/field.ts';
import catalogue from '../../prices/catalogue.json' with { type: 'json' };

/** Names that people type, where the World Bank's differ. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  'us-cpi': ['US', 'America'],
  'uk-cpi': ['UK', 'Britain', 'England', 'Scotland', 'Wales'],
  'uk-rpi': ['UK RPI', 'retail prices'],
  ARE: ['UAE'],
  CIV: ['Ivory Coast'],
  CPV: ['Cape Verde'],
  CZE: ['Czech Republic'],
  COD: ['DR Congo', 'DRC'],
  MMR: ['Burma'],
  NLD: ['Holland'],
  PSE: ['Palestine'],
};

const published = Object.entries(catalogue.names).map(([value, label]) => ({
  value,
  label,
  aliases: ALIASES[value],
}));

export const SERIES_CHOICES: readonly Choice[] = [
  ...published.slice(0, 3),
  { value: 'custom', label: 'My own index values' },
  ...published.slice(3),
];

const CURRENCIES = { ...catalogue.currencies, USA: 'USD', GBR: 'GBP' };

/** Other countries get plain numbers: many have changed their currency within the years covered. */
export function currencyOf(series = ''): string | undefined {
  if (series.toLowerCase() === 'custom') return undefined;
  return Object.entries(CURRENCIES).find(([id]) => id.toLowerCase() === series.toLowerCase())?.[1] ?? 'none';
}
