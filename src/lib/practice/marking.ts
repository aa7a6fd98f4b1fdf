import { Decimal, roundTo } from '../finance/decimal.ts';
import { writtenValue } from '../numbers/format.ts';
import { BUILT_LOCALE } from '../numbers/locale.ts';
import type { Kind } from '../numbers/quantity.ts';
import { readTyped, type TypedNumber } from '../numbers/typed.ts';

/** A wrong answer that a particular slip leads to. */
export interface Mistake {
  value: string;
  message: string;
}

/** Plain data, so that it can travel in a page. Values are unrounded, and a rate is a decimal. */
export interface AnswerKey {
  kind: Kind;
  value: string;
  /** The places wanted; for a rate, those of its percentage. */
  decimals: number;
  /** A word that may follow the number, in the singular. */
  unit?: string;
  /** The currency sign, for money. */
  symbol?: string;
  mistakes: readonly Mistake[];
  /** Other values that count as right, each with a word on why. */
  alsoRight?: readonly Mistake[];
}

/** What a typed answer should be, without the answer. */
export type Wanted = Omit<AnswerKey, 'value' | 'mistakes' | 'alsoRight'>;

export interface Mark {
  verdict: 'right' | 'mistake' | 'close' | 'wrong' | 'unreadable';
  message: string;
}

/** An answer this near, as a share of the right one, was probably rounded on the way. */
const CLOSE = 0.002;

/** "to the nearest cent", "to 4 decimal places". */
export function roundingWanted({ kind, decimals, symbol = '' }: Wanted): string {
  const inCents = kind === 'money' && decimals === 2;
  if (inCents && /[$€£]/.test(symbol)) return `to the nearest ${symbol === '£' ? 'penny' : 'cent'}`;
  const places = decimals
    ? `to ${decimals} decimal place${decimals === 1 ? '' : 's'}`
    : 'to the nearest whole number';
  return kind === 'rate' ? `as a percentage, ${places}` : places;
}

const written = ({ kind }: AnswerKey, value: string): Decimal =>
  writtenValue({ kind, value: new Decimal(value) });

const asAsked = (key: AnswerKey, value: string): string => String(roundTo(written(key, value), key.decimals));

/** The mistakes that could not be told from the right answer, at the rounding wanted. */
export function indistinctMistakes(key: AnswerKey): Mistake[] {
  return key.mistakes.filter(({ value }) => asAsked(key, value) === asAsked(key, key.value));
}

/** The mistakes that differ from the right answer and from each earlier mistake, at the rounding wanted. */
export function distinctMistakes(key: AnswerKey): Mistake[] {
  const values = [key, ...key.mistakes].map(({ value }) => asAsked(key, value));
  return key.mistakes.filter(({ value }, index) => values.indexOf(asAsked(key, value)) === index + 1);
}

/** Reads an answer or a guess at a quantity of some kind. */
export function readAnswer(
  { kind, unit }: Pick<AnswerKey, 'kind' | 'unit'>,
  typed: string,
  locale: string,
): ReturnType<typeof readTyped> {
  const bare = typed.replace(/^\s*[×x≈~]\s*|\s*(times|[×x])\s*$/i, '');
  const fractional = kind === 'time' || kind === 'factor' || /\/|[¼-¾]/.test(typed);
  return readTyped(bare, { kind: kind === 'rate' ? 'rate' : fractional ? 'time' : 'amount', locale, unit });
}

/** Wrong answers that any multiplier or factor invites, each with what to say. */
function relatives({ kind, value }: AnswerKey): [Decimal, string][] {
  const answer = new Decimal(value);
  if ((kind !== 'factor' && kind !== 'number') || answer.isInteger()) return [];
  return [
    [
      answer.minus(1).abs(),
      'That is out by a whole 1. The 1 in a multiplier stands for the 100% that you start with.',
    ],
    [answer.times(100), 'That is the answer as a percentage. Divide it by 100.'],
    [answer.pow(-1), 'That is upside down: it is 1 divided by the answer.'],
  ];
}

export function mark(key: AnswerKey, typed: string, locale: string = BUILT_LOCALE): Mark {
  const own = readAnswer(key, typed, locale);
  if ('error' in own && !own.readings) return { verdict: 'unreadable', message: own.error };
  // Questions are printed in one locale and may be answered in another, so either reading counts.
  const readings = [own, readAnswer(key, typed, BUILT_LOCALE)].flatMap((reading): TypedNumber[] =>
    'error' in reading ? (reading.readings ?? []).map((plain) => ({ plain })) : [reading],
  );
  const given = readings.map(({ plain }) => new Decimal(plain));
  const answer = written(key, key.value);
  const agrees = (value: Decimal, target: Decimal, places = key.decimals): boolean =>
    roundTo(value, places).eq(roundTo(target, places));
  const isRoughly = (target: Decimal): boolean =>
    given.some(
      (value) => value.sd(true) > 1 && agrees(value, target, Math.min(key.decimals, value.decimalPlaces())),
    );

  if (given.some((value) => agrees(value, answer))) return { verdict: 'right', message: 'Right.' };

  const isGiven = ({ value }: Mistake): boolean =>
    given.some((number) => agrees(number, written(key, value)));
  const other = key.alsoRight?.find(isGiven);
  if (other) return { verdict: 'right', message: `Right. ${other.message}` };
  const exact = key.mistakes.find(isGiven);
  if (exact) return { verdict: 'mistake', message: exact.message };

  const asDecimal = key.kind === 'rate' && !readings.some(({ percentSign }) => percentSign);
  if (asDecimal && given.some((value) => agrees(value.times(100), answer))) {
    return {
      verdict: 'right',
      message: 'Right. You gave it as a decimal; multiply by 100 for the percentage.',
    };
  }
  if (isRoughly(answer))
    return { verdict: 'close', message: `Nearly there: give it ${roundingWanted(key)}.` };

  const rough = key.mistakes.find(({ value }) => isRoughly(written(key, value)));
  if (rough) return { verdict: 'mistake', message: rough.message };

  if (given.some((value) => agrees(value.neg(), answer))) {
    return { verdict: 'close', message: 'The size is right. Check the sign.' };
  }
  const isNear = (target: Decimal): boolean =>
    given.some((value) => value.minus(target).abs().lte(target.abs().times(CLOSE)));
  if (isNear(answer)) {
    return {
      verdict: 'close',
      message: 'Very close. Keep every digit as you work, and round only at the end.',
    };
  }
  const near = key.mistakes.find(({ value }) => isNear(written(key, value)));
  const message =
    near?.message ??
    relatives(key).find(([value]) => given.some((typed) => agrees(typed, value)) || isNear(value))?.[1];
  if (message) return { verdict: 'mistake', message };
  const direction = given[0]?.gt(answer) ? 'high' : 'low';
  return { verdict: 'wrong', message: `Not yet: that is too ${direction}.` };
}
