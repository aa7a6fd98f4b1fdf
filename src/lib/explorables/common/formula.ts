import { Decimal, type Numeric, roundTo } from '../../finance/decimal.ts';
import type { Format } from '../../numbers/format.ts';
import type { Tone } from '../../worked/tone.ts';

export const tex = String.raw;

/** A place in a formula for text that changes. */
export const slot = (name: string): string => tex`\slot{${name}}`;

/** A slot for = or ≈. */
export const sign = (name: string): string => tex`\mathrel{${slot(name)}}`;

/** A term that lights up together with the part of the picture that has its name. */
export function part(name: string, tone: Tone, inner: string): string {
  return tex`\htmlData{part=${name}}{\htmlClass{tone-${tone}}{${inner}}}`;
}

/** A slot that is also a part, under one name. */
export const live = (name: string, tone: Tone = 'total'): string => part(name, tone, slot(name));

/** A number to at most so many places: in full where it fits, so 1.2 is never 1.2000. */
export function upTo(places: number, value: Numeric, format: Format): string {
  return format.number(value, Math.min(places, new Decimal(value).decimalPlaces()));
}

/** Money in a formula or a label, with no currency sign: 1,728 or 2,073.60. */
export function digits(value: Numeric, format: Format): string {
  return format.number(value, new Decimal(value).isInteger() ? 0 : 2);
}

/** "=" where none of these values loses anything when printed to so many places, and "≈" otherwise. */
export function equals(places: number, ...values: Numeric[]): string {
  return values.every((value) => roundTo(value, places).eq(value)) ? '=' : '≈';
}

/** The whole numbers from `first` to `last`. */
export function counting(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

/** One of three things, for a value below zero, at zero or above it. */
export function bySign<Item>(value: Decimal, below: Item, zero: Item, above: Item): Item {
  return value.isZero() ? zero : value.lt(0) ? below : above;
}
