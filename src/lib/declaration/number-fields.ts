import { Decimal } from '../finance/decimal.ts';
import { createFormat, type Format } from '../numbers/format.ts';
import type { Kind } from '../numbers/quantity.ts';
import { MAX_NUMBER_LENGTH, readTyped, TOO_LONG, type TypedOptions } from '../numbers/typed.ts';
import { plural } from '../numbers/words.ts';
import {
  current,
  type Fault,
  type Field,
  type FieldOptions,
  type Inputs,
  type Slider,
  type Varying,
} from './field.ts';

const MAX_AMOUNT = 1e15;
export const MAX_PERCENT = 1e6;
export const MAX_PERIODS = 1e6;

/** In the link's units, so in percent for a rate. */
export interface Range {
  min?: number;
  /** A lower bound that is itself refused. */
  above?: number;
  max?: number;
  whole?: boolean;
}

export interface NumberOptions extends FieldOptions, Range {
  slider?: Varying<Slider | undefined>;
}

const LINK_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;

export function isLinkNumber(link: string): boolean {
  return link.length <= MAX_NUMBER_LENGTH && LINK_NUMBER.test(link);
}

/** Reads a link's number and holds it to a range. */
export function readLinkNumber(link: string, range: Range, sign = ''): { value: Decimal } | Fault {
  if (link.length > MAX_NUMBER_LENGTH) return { error: TOO_LONG };
  if (!link) return { error: 'This is empty. Type a number.' };
  if (!isLinkNumber(link))
    return { error: 'The link does not give a plain number here, such as 1250.5. Type it again.' };
  const value = new Decimal(link);
  const { min, above, max, whole } = range;
  const limit = (bound: number): string =>
    Math.abs(bound) === MAX_AMOUNT ? `${bound < 0 ? '−' : ''}10¹⁵` : createFormat().number(bound) + sign;
  if (above !== undefined && value.lte(above)) return { error: `This must be more than ${limit(above)}.` };
  if (min !== undefined && value.lt(min)) return { error: `This must be ${limit(min)} or more.` };
  if (max !== undefined && value.gt(max))
    return { error: `The limit is ${limit(max)}. Use a smaller number.` };
  if (whole && !value.isInteger()) return { error: 'This must be a whole number.' };
  return { value };
}

/** Link text as the reader's locale would type it, with the decimals that it came with. */
export function localDigits(link: string, { style }: Format, grouped: boolean): string {
  if (!isLinkNumber(link)) return link;
  const plain = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(link) ? link : new Decimal(link).toFixed();
  const [whole = '', fraction] = plain.split('.');
  return (grouped ? style.grouped(whole) : whole) + (fraction ? style.decimal + fraction : '');
}

const SHOWN_PLACES = 6;

/** A reading, to say back to the reader. Leave it ungrouped where a separator was the very thing in doubt. */
export function shortDigits(plain: string, format: Format, grouped = false): string {
  const value = new Decimal(plain);
  const short = value.toDecimalPlaces(Math.max(SHOWN_PLACES, SHOWN_PLACES - 1 - value.e));
  return (short.eq(value) ? '' : 'about ') + localDigits(short.toFixed(), format, grouped);
}

interface TimeOptions extends NumberOptions {
  unit: Varying<string>;
  /** How many units make a year, where another input sets that. It lets "30 years" be typed for 360 periods. */
  perYear?(inputs: Inputs): string | undefined;
}

function numberField(
  kind: Kind,
  typedAs: TypedOptions['kind'],
  options: NumberOptions & Partial<TimeOptions>,
): Field<Decimal> {
  return {
    ...options,
    kind,
    control: 'text',
    decimalPad: (options.above ?? options.min ?? -1) >= 0,
    read: (link) => readLinkNumber(link, options),
    toTyped: (link, { format }) => localDigits(link, format, true),
    fromTyped(text, { format, inputs }) {
      const [unit, perYear] = [current(options.unit, inputs), Number(options.perYear?.(inputs))];
      const typed = readTyped(text, {
        kind: typedAs,
        locale: format.locale,
        unit,
        perYear: perYear > 0 ? perYear : undefined,
      });
      if ('error' in typed) {
        const offers = typed.readings?.map((link) => ({ label: shortDigits(link, format), link }));
        return { ...typed, offers };
      }
      const read =
        shortDigits(typed.plain, format, !typed.ambiguous) +
        (unit ? ` ${plural(unit, Number(typed.plain))}` : '');
      if (options.whole && unit && typed.interpreted && !new Decimal(typed.plain).isInteger())
        return { error: `That is ${read}. This must be a whole number.`, halfTyped: true };
      return { link: typed.plain, remark: typed.interpreted ? `Read as ${read}` : undefined };
    },
  };
}

/** An amount from 0 to 10^15. `signed` lets it be negative. */
export function moneyField(options: NumberOptions & { signed?: boolean }): Field<Decimal> {
  return {
    ...numberField('money', 'amount', { min: options.signed ? -MAX_AMOUNT : 0, max: MAX_AMOUNT, ...options }),
    affixes: ({ format: { currency, style } }) => ({
      [style.symbolFirst ? 'before' : 'after']: currency.symbol,
    }),
  };
}

/** A length of time, from 0 to a million periods unless `max` is less. `unit` is singular: "year". */
export function timeField(options: TimeOptions): Field<Decimal> {
  return {
    ...numberField(options.whole ? 'count' : 'time', 'time', {
      min: 0,
      max: MAX_PERIODS,
      ...options,
    }),
    affixes: ({ inputs }, link) => ({ after: plural(current(options.unit, inputs), Number(link)) }),
  };
}

/** A number with no unit, from 0 to 10^15: a multiple, an index value. */
export function plainField(options: NumberOptions & { after?: string }): Field<Decimal> {
  return {
    ...numberField('number', 'time', { min: 0, max: MAX_AMOUNT, ...options }),
    affixes: () => ({ after: options.after }),
  };
}
