// The cells of a timeline's rows. Each takes "?" for the unknown, which a link writes as x.
import { dateField } from '../../declaration/date-fields.ts';
import type { Field, FieldOptions } from '../../declaration/field.ts';
import {
  localDigits,
  moneyField,
  plainField,
  readLinkNumber,
  timeField,
} from '../../declaration/number-fields.ts';
import { rateField } from '../../declaration/rate-field.ts';
import { MAX_YEARS } from '../../finance/arguments.ts';
import type { Decimal } from '../../finance/decimal.ts';
import { isDate } from '../../finance/timeline/clock.ts';
import { MAX_TIMELINE_PAYMENTS } from '../../finance/timeline/terms.ts';
import { plainCharacters } from '../../numbers/characters.ts';
import { readTyped } from '../../numbers/typed.ts';
import { plural } from '../../numbers/words.ts';

const UNKNOWN = /^\s*[?x]\s*$/i;
const MULTIPLE = /^([+-]?(?:\d+(?:\.\d+)?)?)x$/;

function orUnknown<Value>(field: Field<Value>): Field<Value | 'x'> {
  return {
    ...field,
    decimalPad: false,
    fromTyped: (text, context) => (UNKNOWN.test(text) ? { link: 'x' } : field.fromTyped(text, context)),
    toTyped: (link, context) => (link === 'x' ? '?' : field.toTyped(link, context)),
    read: (link) => (link === 'x' ? { value: 'x' } : field.read(link)),
  };
}

export const rateCell = (options: FieldOptions): Field<Decimal | 'x'> =>
  orUnknown(rateField({ ...options, yearly: true }));

/** A signed amount, or a multiple of the unknown: "?", "-?", "2?". */
export function amountCell(options: FieldOptions): Field<Decimal | string> {
  const money = moneyField({ ...options, signed: true });
  return {
    ...money,
    fromTyped(text, context) {
      const link = plainCharacters(text)
        .replace(/\s*[×*]?\s*[?x]$/i, 'x')
        .replace(',', '.')
        .replace(/^([+-]) /, '$1');
      return MULTIPLE.test(link) && !/\.\d{3}x/.test(link)
        ? { link: link.replace('+', '') }
        : money.fromTyped(text, context);
    },
    toTyped: (link, context) => (MULTIPLE.test(link) ? link.replace('x', '?') : money.toTyped(link, context)),
    read: (link) => (MULTIPLE.test(link) && link.length < 20 ? { value: link } : money.read(link)),
  };
}

const UNITS = { year: '', month: 'm', day: 'd' } as const;
const UNITS_IN_YEAR = { '': 1, m: 12, d: 365 };

function splitUnit(link: string): [digits: string, unit: keyof typeof UNITS_IN_YEAR] {
  const unit = link.at(-1);
  return unit === 'm' || unit === 'd' ? [link.slice(0, -1), unit] : [link, ''];
}

/** A length of time, kept in the smallest unit that was typed, since a month is not a number of days. */
export function spanCell(options: FieldOptions & { signed?: boolean }): Field<string> {
  return {
    ...options,
    control: 'text',
    toTyped(link, { format }) {
      const [digits, unit] = splitUnit(link);
      if ('error' in readLinkNumber(digits, {})) return link;
      if (!unit && !Number(digits)) return '0';
      const word = unit === 'm' ? 'month' : unit === 'd' ? 'day' : 'year';
      return `${localDigits(digits, format, false)} ${plural(word, Number(digits))}`;
    },
    fromTyped(text, context) {
      if (/^\s*(now|today)\s*$/i.test(text)) return { link: '0' };
      const unit = /[\d\s](d|w|fort)/i.test(text) ? 'day' : /[\d\s](m|q)/i.test(text) ? 'month' : 'year';
      const typing = timeField({ label: '', unit }).fromTyped(text, context);
      if ('error' in typing)
        return {
          ...typing,
          offers: typing.offers?.map((offer) => ({ ...offer, link: offer.link + UNITS[unit] })),
        };
      const asTyped = /^\s*-?\d+\s*(years?|months?|days?)\s*$/i.test(text);
      return { link: typing.link + UNITS[unit], remark: asTyped ? undefined : typing.remark };
    },
    read(link) {
      const [digits, unit] = splitUnit(link);
      const max = MAX_YEARS * UNITS_IN_YEAR[unit];
      const reading = readLinkNumber(digits, options.signed ? { min: -max, max } : { above: 0, max });
      return 'error' in reading ? reading : { value: link };
    },
  };
}

/** Has a year and more in it, and no unit of time. */
function looksLikeDate(text: string, locale: string): boolean {
  const isSpan = 'plain' in readTyped(text, { kind: 'time', locale, unit: 'year' });
  return (
    !isSpan &&
    (/\d{4}/.test(text) ||
      /\d[-./]\d+[-./]/.test(text) ||
      (/\d.*\b[a-z]{3}|[a-z]{3}.*\d/i.test(text) && !/year|month|day|week/i.test(text)))
  );
}

/** Years, months or days from the start, or a date. */
export function momentCell(options: FieldOptions): Field<string> {
  const [span, date] = [spanCell({ ...options, signed: true }), dateField(options)];
  return orUnknown<string>({
    ...span,
    fromTyped: (text, context) =>
      (looksLikeDate(text, context.format.locale) ? date : span).fromTyped(text, context),
    toTyped: (link, context) => (isDate(link) ? link : span.toTyped(link, context)),
    read: (link) => (isDate(link) ? date : span).read(link),
  });
}

export function countCell(options: FieldOptions): Field<Decimal | 'forever'> {
  const count = plainField({ ...options, min: 1, max: MAX_TIMELINE_PAYMENTS, whole: true });
  return {
    ...count,
    decimalPad: false,
    fromTyped: (text, context) =>
      /^\s*(for ?ever|∞|inf(inity|inite)?)\s*$/i.test(text)
        ? { link: 'forever' }
        : count.fromTyped(text, context),
    toTyped: (link, context) => (link === 'forever' ? 'for ever' : count.toTyped(link, context)),
    read: (link) => (link === 'forever' ? { value: link } : count.read(link)),
  };
}
