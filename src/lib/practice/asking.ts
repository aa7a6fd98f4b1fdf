import type { Wanted } from './marking.ts';
import { plural } from '../numbers/words.ts';

/** Words for going down, in an answer or in its question. */
export const FALLING =
  /\b(decreas|f[ae]ll|los[est]|less|drop|down|lower|depreciat|decay|reduc|shr[iau]nk|cheaper)/i;

/** "to the nearest cent", "to 4 decimal places". */
export function roundingWanted({ kind, decimals, symbol = '', whole, unit }: Wanted): string {
  if (whole && unit) return `in whole ${plural(unit)}`;
  const inCents = kind === 'money' && decimals === 2;
  if (inCents && /[$€£]/.test(symbol)) return `to the nearest ${symbol === '£' ? 'penny' : 'cent'}`;
  const places = decimals
    ? `to ${decimals} decimal ${plural('place', decimals)}`
    : 'to the nearest whole number';
  return kind === 'rate' ? `as a percentage, ${places}` : places;
}
