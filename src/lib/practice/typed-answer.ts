import { Decimal } from '../finance/decimal.ts';
import { plainCharacters } from '../numbers/characters.ts';
import type { Kind } from '../numbers/quantity.ts';
import {
  MAX_NUMBER_LENGTH,
  readTyped,
  TOO_LONG,
  type TypedFault,
  type TypedNumber,
} from '../numbers/typed.ts';
import { calculate } from './arithmetic.ts';
import { FALLING } from './asking.ts';

export interface TypedAnswer extends TypedNumber {
  /** It was a calculation, so its value is worth showing. */
  calculated?: boolean;
  /** It was called a fall, as in "3% decrease", and `plain` is negative for that reason. */
  fall?: boolean;
}

/** "A =", "answer:", "about", "it is worth". Working that ends in "= 1012.26" counts as its last part. */
const LEAD_IN =
  /^(.*[=≈]|\p{L}+ ?:|~|about|approx\w*\.?|roughly|it'?s|[\p{L}' ]+ (is|are|be|was|worth|takes)( about)?(?= ))\s*(?=\S)/iu;
/** "mg", "pounds each", "a year". Scales such as "million" are the number reader's, and are never dropped. */
const WORDS_AFTER = /(?:\s*[,.]?\s*\p{L}[\p{L} ./']*|\.)$/u;
const SCALE = /\b(hundred|thousand|[mb]illion|lakh|crore|k|cents?|pence)s?\b/i;

function readNumber(
  { kind, unit }: { kind: Kind; unit?: string },
  text: string,
  locale: string,
): TypedNumber | TypedFault {
  const bare = text.replace(/^[×x]\s*|\s*(times|[×x])$/i, '');
  const fractional = kind === 'time' || kind === 'factor' || text.includes('/');
  return readTyped(bare, { kind: kind === 'rate' ? 'rate' : fractional ? 'time' : 'amount', locale, unit });
}

/** Reads an answer or a guess: a number or a calculation, with the words that pupils put round it. */
export function readAnswer(
  wanted: { kind: Kind; unit?: string },
  typed: string,
  locale: string,
): TypedAnswer | TypedFault {
  if (typed.length > MAX_NUMBER_LENGTH) return { error: TOO_LONG };
  const text = plainCharacters(typed)
    .replace(/\s*=\s*$/, '')
    .replace(LEAD_IN, '');
  const whole = readNumber(wanted, text, locale);
  if (!('error' in whole) || whole.readings || !/\d/.test(text)) return whole;

  const [words = ''] = WORDS_AFTER.exec(text) ?? [];
  const kept = SCALE.test(words) ? text : text.slice(0, text.length - words.length);
  const number = readNumber(wanted, kept, locale);
  const reading =
    'error' in number &&
    !number.readings &&
    /\d.*[-+*/^×÷x(·]|[√∛]|ln|^in ?[\d(]|log|sqrt|cbrt|root|exp|e\^/i.test(kept)
      ? calculated(wanted.kind, kept, locale)
      : number;
  if ('error' in reading || !FALLING.test(words) || reading.plain.startsWith('-')) return reading;
  return { ...reading, plain: `-${reading.plain}`, fall: true };
}

function calculated(kind: Kind, text: string, locale: string): TypedAnswer | TypedFault {
  // In a rate's box, one % at the end is the unit. Elsewhere it means a hundredth.
  const percentSign = kind === 'rate' && /^[^%]*%$/.test(text);
  const found = calculate((percentSign ? text.slice(0, -1) : text).replace(/\p{Sc}/gu, ''), locale);
  return 'error' in found
    ? found
    : { plain: found.value.toSignificantDigits(20).toFixed(), calculated: true, percentSign };
}

/** A pupil's answer as a quantity to carry on from, if it can be read. */
export function carriedOn(
  wanted: { kind: Kind; unit?: string },
  typed: string | undefined,
  locale: string,
): Decimal | undefined {
  const reading = readAnswer(wanted, typed ?? '', locale);
  return 'plain' in reading ? new Decimal(reading.plain).div(wanted.kind === 'rate' ? 100 : 1) : undefined;
}
