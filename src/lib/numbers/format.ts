import { Decimal, type Numeric, roundTo } from '../finance/decimal.ts';
import { plural } from './words.ts';
import { BUILT_CURRENCY, type Currency, findCurrency, NO_CURRENCY } from './currencies.ts';
import { BUILT_LOCALE, NO_BREAK_SPACE, type NumberStyle, numberStyle } from './locale.ts';
import type { Kind, Quantity } from './quantity.ts';

/** Writes a number. `decimals` fixes the places; left out, the kind decides. */
type Write = (value: Numeric, decimals?: number) => string;

/** The one formatter: every number that a reader sees goes through it. */
export interface Format extends Record<Kind, Write> {
  locale: string;
  style: NumberStyle;
  currency: Currency;
  quantity(quantity: Quantity, decimals?: number): string;
  /** The places that a quantity gets by default; for a rate, those of its percentage. */
  decimalsFor(quantity: Quantity): number;
  /** Money for a sentence: "$1,000" when whole, else to the minor unit. */
  sum(value: Numeric): string;
  /** A time with its unit: "1 year", "11.90 years". */
  span(value: Numeric, unit: string): string;
  /** Every digit of a value, with its power of ten. */
  scientific(value: Decimal): string;
  /** Short, for a chart's axis: "$1.5M", "20k", "7.5%". */
  brief(kind: Kind, value: Numeric): string;
}

const SCIENTIFIC_FROM = new Decimal('1e21');
const SCIENTIFIC_BELOW = new Decimal('1e-9');
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SHORT_SCALE = ['', 'k', 'M', 'B', 'T'];

/** Places when the value is not exact, and the most places at which it is still written in full. */
const PLACES = {
  rate: { usual: 2, exact: 6, significant: 3 },
  factor: { usual: 4, exact: 4, significant: 3 },
  time: { usual: 2, exact: 4, significant: 2 },
  count: { usual: 2, exact: 4, significant: 2 },
  number: { usual: 4, exact: 8, significant: 3 },
};

/** Whether a value is too large or too small to write out in digits. */
export function needsExponent(value: Decimal): boolean {
  return value.abs().gte(SCIENTIFIC_FROM) || (!value.isZero() && value.abs().lt(SCIENTIFIC_BELOW));
}

/** The number that is written for a quantity: a rate's is its percentage. */
export function writtenValue({ kind, value }: Quantity): Decimal {
  return kind === 'rate' ? value.times(100) : value;
}

export function createFormat(
  locale: string = BUILT_LOCALE,
  given: Currency | string = BUILT_CURRENCY,
): Format {
  const style = numberStyle(locale);
  const currency = typeof given === 'string' ? (findCurrency(given) ?? NO_CURRENCY) : given;

  function fixed(size: Decimal, decimals: number): string {
    const [whole = '', fraction] = size.toFixed(decimals).split('.');
    return style.grouped(whole) + (fraction ? style.decimal + fraction : '');
  }

  function scientific(size: Decimal, significant: number): string {
    const [mantissa = '', exponent] = size.toSignificantDigits(significant).toExponential().split('e');
    const raised = String(Number(exponent)).replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? '⁻');
    return `${mantissa.replace('.', style.decimal)}${NO_BREAK_SPACE}×${NO_BREAK_SPACE}10${raised}`;
  }

  function dress(kind: Kind, negative: boolean, digits: string): string {
    const sign = negative ? '−' : '';
    const { symbol } = currency;
    if (kind === 'rate') return `${sign}${digits}%`;
    if (kind !== 'money' || !symbol) return sign + digits;
    if (!style.symbolFirst) return sign + digits + NO_BREAK_SPACE + symbol;
    return sign + symbol + (/[A-Z]$/.test(symbol) ? NO_BREAK_SPACE : '') + digits;
  }

  function decimalsFor(quantity: Quantity): number {
    if (quantity.kind === 'money') return currency.decimals;
    const value = writtenValue(quantity);
    const { usual, exact, significant } = PLACES[quantity.kind];
    if (value.decimalPlaces() <= exact) return quantity.kind === 'factor' ? usual : value.decimalPlaces();
    return needsExponent(value) ? usual : Math.max(usual, significant - 1 - value.e);
  }

  function quantity(given: Quantity, decimals?: number): string {
    const value = writtenValue(given);
    const roundsToZero = value.abs().lt(1) && (given.kind === 'money' || decimals !== undefined);
    if (needsExponent(value) && !roundsToZero)
      return dress(given.kind, value.lt(0), scientific(value.abs(), 5));
    const places = decimals ?? decimalsFor(given);
    const rounded = roundTo(value, places);
    return dress(given.kind, rounded.lt(0), fixed(rounded.abs(), places));
  }

  function brief(kind: Kind, given: Numeric): string {
    const value = writtenValue({ kind, value: new Decimal(given) }).toSignificantDigits(6);
    const size = value.abs();
    if (size.e >= 15 || size.e < -5) return dress(kind, value.lt(0), scientific(size, 2));
    const thousands = size.e < 4 ? 0 : Math.floor(size.e / 3);
    const scaled = size.div(1000 ** thousands);
    return dress(kind, value.lt(0), fixed(scaled, scaled.decimalPlaces()) + SHORT_SCALE[thousands]);
  }

  const writer =
    (kind: Kind): Write =>
    (value, decimals) =>
      quantity({ kind, value: new Decimal(value) }, decimals);
  const [money, time] = [writer('money'), writer('time')];

  return {
    locale,
    style,
    currency,
    quantity,
    decimalsFor,
    brief,
    scientific: (value) => dress('number', value.lt(0), scientific(value.abs(), value.sd())),
    money,
    time,
    rate: writer('rate'),
    factor: writer('factor'),
    count: writer('count'),
    number: writer('number'),
    sum: (value) => money(value, new Decimal(value).isInteger() ? 0 : undefined),
    span: (value, unit) => `${time(value)} ${plural(unit, new Decimal(value))}`,
  };
}
