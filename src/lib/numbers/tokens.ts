import { findCurrency } from './currencies.ts';
import { scalesOf } from './scales.ts';
import { timeUnitOf } from './time-units.ts';
import { plural } from './words.ts';

/**
 * One letter each, so that the order of a text's tokens can be checked as a string: Number, Sign, Currency,
 * Hundredths (¢), Thousands and other scales, Unit, Yearly ("p.a."), Zero cents (",-"), And, and `?` for the unknown.
 */
export type TokenKind = 'N' | 'S' | 'C' | 'H' | 'T' | 'U' | 'Y' | 'Z' | 'A' | '%' | '(' | ')' | '?';

export interface Token {
  kind: TokenKind;
  text: string;
}

export interface Vocabulary {
  locale: string;
  /** The field's own unit, in the singular. */
  unit?: string;
  /** Makes "m" a month, where it would be a million. */
  times: boolean;
}

const NUMBER =
  /^(?:(?:\d+ )?\d+ ?\/ ?\d+|[.,٫]?\d(?:[\d.,٫' ]*\d)?(?:[.,](?![ -]))?(?: ?(?:e|[x×*] ?10\^)[+-]?\d+)?)/i;
const SIGNED_CURRENCY =
  /^(?:(?:us|ca?|au?|nz|hk|sg?|mx|r|cn|jp|nt|gb) ?)?(?![¢₥])\p{Sc}(?: ?(?:us|ca|au|nz|hk|sg|mx|gb)\b)?/iu;
const NAMED_CURRENCY =
  /^(?:(?:kr|rs|fr|rp|rm)\.?|zł|kč|r|euros?|dollars?|pounds?|rupees?|francs?|rand|yen|yuan|[円元원])(?!\p{L})/iu;

const PATTERNS: [TokenKind, RegExp][] = [
  ['N', NUMBER],
  ['Z', /^[.,/]--?(?!\d)/],
  ['S', /^[+-]/],
  ['(', /^\(/],
  [')', /^\)/],
  ['%', /^(?:%|per ?cent\b|pct\b)/i],
  ['Y', /^(?:p\.? ?a\b\.?|(?:per |a |\/ ?)(?:annum|year|yr)\b|(?:yearly|annually|apr|apy|aer)\b)/i],
  ['H', /^(?:¢|(?:[cp]|cents?|pence|paise)(?![\p{L}\p{Sc}]))/u],
  ['C', SIGNED_CURRENCY],
  ['C', NAMED_CURRENCY],
  ['A', /^(?:and\b|, |&)/i],
];

function scaleAt(text: string, locale: string): string | undefined {
  const lower = text.toLowerCase();
  // Only a whole currency code may be joined on, or the B of "BR$" would be a billion.
  const endsAt = ({ length }: string): boolean => {
    const [joined] = /^\p{L}+/u.exec(text.slice(length)) ?? [];
    return !joined || /^[円元원]$/.test(joined) || Boolean(findCurrency(joined));
  };
  return [...scalesOf(locale).keys()]
    .filter((word) => lower.startsWith(word) && endsAt(word))
    .sort((one, other) => other.length - one.length)[0];
}

function nextToken(text: string, { locale, unit, times }: Vocabulary): Token {
  const [word = ''] = /^\p{L}+(?:-\p{L}+)?/u.exec(text) ?? [];
  const lower = word.toLowerCase();
  if (unit && (lower === unit || lower === plural(unit) || (times && timeUnitOf(lower))))
    return { kind: 'U', text: word };
  for (const [kind, pattern] of PATTERNS) {
    const [found] = pattern.exec(text) ?? [];
    if (found) return { kind, text: found };
  }
  const [code = ''] = /^[a-z]{3}(?!\p{L})/iu.exec(text) ?? [];
  if (findCurrency(code)) return { kind: 'C', text: code };
  const scale = word && scaleAt(text, locale);
  if (scale) return { kind: 'T', text: scale };
  return { kind: '?', text: word || ([...text][0] ?? '') };
}

/** Every character of plain text, apart from the spaces between tokens, is in exactly one token. */
export function tokensOf(text: string, vocabulary: Vocabulary): Token[] {
  if (!text) return [];
  const token = nextToken(text, vocabulary);
  return [token, ...tokensOf(text.slice(token.text.length).trimStart(), vocabulary)];
}
