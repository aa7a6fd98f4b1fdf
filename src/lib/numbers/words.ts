import type { Decimal } from '../finance/decimal.ts';

export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A unit as it follows a count, or alone if there is none: "year", "years". Every unit that we count is regular. */
export function plural(unit: string, count?: number | Decimal): string {
  return String(count) === '1' ? unit : `${unit}s`;
}
