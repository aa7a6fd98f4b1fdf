// The package's `compound-factor/numbers`.
import { readChoice } from '../finance/arguments.ts';
import { guard } from '../finance/boundary/guard.ts';
import { Decimal } from '../finance/decimal.ts';
import { FinanceError } from '../finance/errors.ts';
import { BUILT_LOCALE, isLocale } from './locale.ts';
import { readTyped } from './typed.ts';

export interface Typed {
  text: string;
  /** `amount` unless it is given. A rate is typed in percent, and a time is in years unless it says otherwise. */
  kind?: 'amount' | 'rate' | 'time';
  /** Decides what "1,250" means. */
  locale?: string;
}

export interface TypedValue {
  /** A rate as a decimal, and a time in years. */
  value: Decimal;
  /** Another locale would have read it otherwise, so show the reader what was understood. */
  ambiguous: boolean;
}

/** Reads a number as people type it, by the rules in docs/typing-numbers.md. */
export const readTypedNumber = guard(
  function readTypedNumber({ text, kind = 'amount', locale = BUILT_LOCALE }: Typed): TypedValue {
    if (typeof text !== 'string') throw new FinanceError('invalid', 'text', 'text must be a string.');
    if (typeof locale !== 'string' || !isLocale(locale))
      throw new FinanceError('invalid', 'locale', 'locale must be a language tag such as en-GB.');
    readChoice(kind, ['amount', 'rate', 'time'], 'kind');
    const reading = readTyped(text, { kind, locale, unit: kind === 'time' ? 'year' : undefined });
    if ('error' in reading) throw new FinanceError('invalid', 'text', reading.error);
    const value = new Decimal(reading.plain).div(kind === 'rate' ? 100 : 1);
    return { value, ambiguous: Boolean(reading.ambiguous) };
  },
  ['text', 'kind', 'locale'],
);
