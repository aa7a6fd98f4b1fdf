import { Decimal } from '../finance/decimal.ts';
import { plural } from './words.ts';
import { plainCharacters } from './characters.ts';
import { type Digits, type DigitsFault, readDigits, timesTenTo } from './digits.ts';
import { scalesOf } from './scales.ts';
import { convertTime, timeUnitOf } from './time-units.ts';
import { type Token, type TokenKind, tokensOf } from './tokens.ts';

export const MAX_NUMBER_LENGTH = 100;
export const TOO_LONG = `A number can have at most ${MAX_NUMBER_LENGTH} characters. Shorten it.`;

export interface TypedOptions {
  /** Amounts may carry a currency mark or a scale. Rates and times may be fractions. */
  kind: 'amount' | 'rate' | 'time';
  locale: string;
  /** A word that may follow the number, in the singular: "year". A time in other units is converted to it. */
  unit?: string;
  /** How many of `unit` make a year, where its name does not say. */
  perYear?: number;
}

export interface TypedNumber extends Digits {
  percentSign?: boolean;
  /** The words that called a rate yearly, in lower case: "p.a.", "apy". */
  yearly?: string;
}

export interface TypedFault extends DigitsFault {
  /** More typing could make it a number. */
  halfTyped?: boolean;
}

const EXAMPLE = { amount: '1250', rate: '5', time: '10' };

/** The orders in which tokens may come, once signs and brackets are dealt with. */
const SHAPES = {
  amount: /^(C?NT?Z?C?U?|C?NCZ|NH|NCN)$/,
  rate: /^(%N|N%?)Y*$/,
  time: /^(NT?|NU(A?NU)*)$/,
};

/** Enough that seven twelfths of a year still counts as seven whole months. */
const CONVERTED_DIGITS = 18;

function misfit(tokens: readonly Token[], shape: string, { kind }: TypedOptions): string {
  const unknown = tokens.find((token) => token.kind === '?')?.text;
  const fix = `Type one number in digits, such as ${EXAMPLE[kind]}.`;
  if (kind !== 'rate' && shape.includes('%')) return 'This is not a percentage. Leave out the % sign.';
  if (kind !== 'amount' && tokens.some(({ text }) => /\p{Sc}/u.test(text)))
    return 'A currency sign does not belong here. Leave it out.';
  if (/N[^N]*S[^N]*N/.test(shape) || (unknown === 'to' && /N.+N/.test(shape)))
    return `That is a range. ${fix}`;
  if (/N[^N]*S$/.test(shape)) return 'A sign goes in front of the number. Move it there.';
  if (unknown && shape.includes('N'))
    return `With “${unknown.slice(0, 20)}” in it, that is not a number. ${fix}`;
  return `That is not a number. ${fix}`;
}

/** "2 years 6 months", in the field's unit. */
function addTimes(
  counts: Digits[],
  words: string[],
  { unit = '', perYear }: TypedOptions,
): Digits | DigitsFault {
  const units = words.map((word) => timeUnitOf(word.toLowerCase()) ?? unit);
  if (new Set(units).size < units.length)
    return { error: 'That gives one unit twice. Type one length of time.' };
  const [first] = counts;
  if (first && units.join() === unit) return first;
  const parts = counts.flatMap(
    ({ plain }, index) => convertTime(plain, units[index] ?? '', unit, perYear) ?? [],
  );
  if (parts.length < counts.length)
    return { error: `This counts ${plural(unit)}, which could be any length. Type how many there are.` };
  return {
    plain: Decimal.sum(...parts)
      .toSignificantDigits(CONVERTED_DIGITS)
      .toFixed(),
  };
}

function readUnsigned(tokens: readonly Token[], shape: string, options: TypedOptions): Digits | DigitsFault {
  const { kind, locale } = options;
  const texts = (wanted: TokenKind): string[] =>
    tokens.filter((token) => token.kind === wanted).map(({ text }) => text);
  if (kind === 'amount' && texts('N').some((text) => text.includes('/')))
    return { error: 'Write an amount with decimals, not as a fraction.' };

  const holds = kind === 'rate' ? 'rate' : shape.includes('C') ? 'priced' : 'other';
  const numbers: Digits[] = [];
  for (const text of texts('N')) {
    const number = readDigits(text, { locale, holds });
    if ('error' in number)
      return shape.replace('C', '').replace('%', '') === 'N' ? number : { error: number.error };
    numbers.push(number);
  }
  const [number = { plain: '' }] = numbers;
  const [scale] = texts('T');
  if (kind === 'time' && shape.includes('U')) return addTimes(numbers, texts('U'), options);
  if (scale === 'cr' && /[.,]\d\d/.test(texts('N').join()))
    return { error: '“Cr” could be a credit or a crore. Leave it out, or type “crore”.' };
  if (scale) return timesTenTo(scalesOf(locale).get(scale) ?? 0, number);
  if (shape === 'NH') return timesTenTo(-2, number);
  if (shape !== 'NCN') return number;
  // 12€50: the sign stands for the decimal mark.
  const cents = texts('N')[1] ?? '';
  if (/^\d\d$/.test(cents) && !number.plain.includes('.')) return { plain: `${number.plain}.${cents}` };
  return { error: 'That looks like two amounts. Type one, such as 12.50.' };
}

function readWhole(typed: string, options: TypedOptions): TypedNumber | TypedFault {
  const { kind, locale, unit } = options;
  const text = plainCharacters(typed).replace(/^=\s?/, '');
  if (!text) return { error: `Type a number, such as ${EXAMPLE[kind]}.` };
  const tokens = tokensOf(text, { locale, unit, times: kind === 'time' });
  const whole = tokens.map((token) => token.kind).join('');
  const shape = whole.replace(/^([C%]?)(?:S|\((.*)\)(?=[C%]?$))/, '$1$2');
  if (!SHAPES[kind].test(shape)) return { error: misfit(tokens, whole, options) };

  const number = readUnsigned(tokens, shape, options);
  const negative = tokens.some((token) => token.text === '-' || token.text === '(');
  const signed = (plain: string): string => (negative && /[1-9]/.test(plain) ? `-${plain}` : plain);
  if ('error' in number) return { ...number, readings: number.readings?.map(signed) };
  return {
    ...number,
    plain: signed(number.plain),
    interpreted: Boolean(number.interpreted) || !/^S?N%?$/.test(whole),
    percentSign: shape.includes('%'),
    yearly: tokens
      .filter((token) => token.kind === 'Y')
      .pop()
      ?.text.toLowerCase(),
  };
}

/** Reads a number as people type it. The rules are in docs/typing-numbers.md. */
export function readTyped(typed: string, options: TypedOptions): TypedNumber | TypedFault {
  if (typed.length > MAX_NUMBER_LENGTH) return { error: TOO_LONG };
  if (/[\t\r\n]/.test(typed.trim()))
    return { error: 'That is more than one cell. Keep one number, and delete the rest.' };
  const reading = readWhole(typed, options);
  if (!('error' in reading) || reading.readings) return reading;
  const endings = ['1', '00', '000', ')', '1)', '/2', ' d'];
  // A word at the end may be on its way to "months" or "lakh".
  const halfTyped =
    /\d.*\p{L}\.?$/u.test(typed) || endings.some((ending) => 'plain' in readWhole(typed + ending, options));
  return { ...reading, halfTyped };
}
