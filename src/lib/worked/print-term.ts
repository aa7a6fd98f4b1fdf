// How one number of the working is written.
import { roundTo } from '../finance/decimal.ts';
import { type Format, needsExponent } from '../numbers/format.ts';
import { numberTex } from '../numbers/tex.ts';
import type { Printed } from './expression.ts';
import type { Term } from './working.ts';

/** The most places at which an exact value is printed in full without being asked. */
const EXACT_PLACES = { money: 4, other: 10 };

/** Money too small to write is plain zero. */
const isScientific = ({ kind, value }: Term): boolean =>
  needsExponent(value) && (kind !== 'money' || value.abs().gt(1));

/** Places after the point; in a number with a power of ten, after the point of its mantissa. */
export function usualPlaces(term: Term, format: Format): number {
  const { kind, value, decimals } = term;
  if (isScientific(term)) return Math.min(4, value.sd() - 1);
  if (decimals !== undefined) return decimals + (kind === 'rate' ? 2 : 0);
  const places = value.decimalPlaces();
  if (kind === 'money') {
    return places && Math.max(format.currency.decimals, places <= EXACT_PLACES.money ? places : 0);
  }
  if (places <= EXACT_PLACES.other) return places;
  return format.decimalsFor({ kind, value }) + (kind === 'rate' ? 2 : 0);
}

/** A result that happens to be round is still reached to the cent, so 460.08 never passes for 460. */
export function leastPlaces({ kind, value, decimals }: Term, format: Format): number {
  if (decimals !== undefined || needsExponent(value)) return 0;
  return kind === 'money' ? format.currency.decimals : kind === 'rate' || kind === 'factor' ? 4 : 2;
}

export function printTerm(term: Term, places: number, format: Format): Printed {
  const scientific = isScientific(term);
  const value = scientific ? term.value.toSignificantDigits(places + 1) : roundTo(term.value, places);
  // An exact value gains nothing from trailing zeros, unless it is money with cents.
  const hasCents = term.kind === 'money' && (!value.isInteger() || term.decimals !== undefined);
  const needed = Math.max(value.decimalPlaces(), hasCents ? Math.min(places, format.currency.decimals) : 0);
  const shown = value.eq(term.value) ? needed : places;
  const [written, decimals] = term.percent ? [value.times(100), Math.max(0, shown - 2)] : [value, shown];
  const text = scientific ? format.scientific(written) : format.number(written, decimals);
  const tex = numberTex(text + (term.percent ? '%' : ''));
  return { value, tex: term.tone ? `\\htmlClass{tone-${term.tone}}{${tex}}` : tex };
}

/** A rate is given again as a percentage, and money with spare digits again to the minor unit. */
export function restatement(result: Term, printed: Printed, places: number, format: Format): string {
  const { decimals } = format.currency;
  if (result.kind === 'rate') return ` = ${printTerm({ ...result, percent: true }, places, format).tex}`;
  if (result.kind !== 'money' || result.decimals !== undefined || printed.value.decimalPlaces() <= decimals)
    return '';
  const rounded = printTerm(result, decimals, format);
  return rounded.value.eq(roundTo(printed.value, decimals)) ? ` \\approx ${rounded.tex}` : '';
}
