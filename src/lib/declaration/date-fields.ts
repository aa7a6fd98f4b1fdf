import { dateName, monthNumber, readDate } from '../finance/dates.ts';
import { attempt, FinanceError } from '../finance/errors.ts';
import { plainCharacters } from '../numbers/characters.ts';
import { parsePeriod, periodInWords } from '../prices/period.ts';
import type { Fault, Field, FieldOptions, Typing } from './field.ts';

/** The numbers in a typed date, and its month where that is a word. Undefined if it has any other word. */
export function dateParts(text: string): { numbers: string[]; month?: number } | undefined {
  const plain = plainCharacters(text).replace(/(\d)(st|nd|rd|th)\b( of\b)?/gi, '$1');
  const [word, ...otherWords] = plain.toLowerCase().match(/[^\d\s.,/-]+/g) ?? [];
  const numbers = plain.match(/\d+/g) ?? [];
  if (!word) return { numbers };
  const month = monthNumber(word);
  return month && !otherWords.length ? { numbers, month } : undefined;
}

function iso(...parts: (string | number)[]): string {
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

function readIsoDate(link: string): { value: string } | Fault {
  const date = attempt(() => readDate(link, 'date'));
  return date instanceof FinanceError ? { error: date.message } : { value: link };
}

function nameOf(link: string): string {
  const date = attempt(() => readDate(link, 'date'));
  return date instanceof FinanceError ? link : dateName(date);
}

function typeDate(text: string): Typing | Fault {
  const { numbers = [], month } = dateParts(text) ?? {};
  const year = numbers.find((number) => number.length === 4);
  const [first = '', second = '', ...extra] = numbers.filter((number) => number.length <= 2);
  if (!year || !first || extra.length || numbers.length !== (month ? 2 : 3) || (!month && !second)) {
    const error = 'Type a full date with a four-digit year, such as 14 March 2026 or 2026-03-14.';
    return { error, halfTyped: true };
  }
  if (month) return { link: iso(year, month, first) };
  if (numbers[0] === year) return { link: iso(year, first, second) };
  const [dayFirst, monthFirst] = [iso(year, second, first), iso(year, first, second)];
  if (Number(first) > 12 || Number(second) > 12 || dayFirst === monthFirst) {
    const link = Number(second) > 12 && Number(first) <= 12 ? monthFirst : dayFirst;
    return { link, remark: `Read as ${nameOf(link)}` };
  }
  return {
    error: 'That could be day first or month first. Choose one.',
    offers: [dayFirst, monthFirst].map((link) => ({ label: nameOf(link), link })),
  };
}

/** A calendar date, linked as 2026-03-14. Day-first against month-first is never guessed. */
export function dateField(options: FieldOptions): Field<string> {
  return { ...options, control: 'text', fromTyped: typeDate, toTyped: nameOf, read: readIsoDate };
}

/** A year or a month, linked as 2000 or 2000-01. */
export function yearOrMonthField(options: FieldOptions): Field<string> {
  const error = 'Type a year such as 2000, or a month such as January 2000.';
  return {
    ...options,
    control: 'text',
    toTyped: (link) => (parsePeriod(link) ? periodInWords(link) : link),
    read: (link) => (parsePeriod(link) ? { value: link } : { error }),
    fromTyped(text) {
      const { numbers = [], month } = dateParts(text) ?? {};
      const year = numbers.find((number) => number.length === 4);
      const months = [...(month ? [month] : []), ...numbers.filter((number) => number !== year)];
      const link = iso(year ?? '', ...months);
      return parsePeriod(link) ? { link } : { error, halfTyped: true };
    },
  };
}
