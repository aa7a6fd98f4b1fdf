import { Decimal, type Numeric, snap } from './decimal.ts';
import { FinanceError } from './errors.ts';

/** The longest term anywhere. */
export const MAX_YEARS = 1000;

// decimal.js would also take hexadecimal, binary and "Infinity".
const DECIMAL_TEXT = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,15})?$/i;

/** Any finite number. */
export function readNumber(value: Numeric, field: string): Decimal {
  if (Decimal.isDecimal(value) && value.isFinite()) return new Decimal(value);
  const text = typeof value === 'number' || typeof value === 'string' ? String(value).trim() : '';
  if (DECIMAL_TEXT.test(text)) return new Decimal(text);
  throw new FinanceError(
    'invalid',
    field,
    `${field} must be a finite number such as 1250.5, not ${String(value)}.`,
  );
}

/** A rate as a decimal, above −1. */
export function readRate(value: Numeric, field: string): Decimal {
  const rate = readNumber(value, field);
  if (rate.gt(-1)) return rate;
  throw new FinanceError(
    'out-of-range',
    field,
    'A rate must be above −100%: nothing can lose more than all of itself.',
  );
}

export function readPositive(value: Numeric, field: string): Decimal {
  const number = readNumber(value, field);
  if (number.gt(0)) return number;
  throw new FinanceError('out-of-range', field, `${field} must be more than 0.`);
}

export function readNonNegative(value: Numeric, field: string): Decimal {
  const number = readNumber(value, field);
  if (number.gte(0)) return number;
  throw new FinanceError('out-of-range', field, `${field} must be 0 or more.`);
}

/** Snaps a result, and blames `field` where it has overflowed. */
export function finish(result: Decimal, field: string): Decimal {
  if (result.isFinite()) return snap(result);
  throw new FinanceError(
    'out-of-range',
    field,
    'The answer is too large to write down. Try a smaller rate or a shorter time.',
  );
}

/** One of a fixed list of words. */
export function readChoice<Choice extends string>(
  value: Choice,
  choices: readonly Choice[],
  field: string,
): Choice {
  if (choices.includes(value)) return value;
  throw new FinanceError('invalid', field, `${field} must be one of ${choices.join(', ')}, not ${value}.`);
}
