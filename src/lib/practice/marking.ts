import { Decimal, roundTo } from '../finance/decimal.ts';
import { writtenValue } from '../numbers/format.ts';
import { BUILT_LOCALE } from '../numbers/locale.ts';
import type { Kind } from '../numbers/quantity.ts';
import { plural } from '../numbers/words.ts';
import { roundingWanted } from './asking.ts';
import { rebracketed } from './brackets.ts';
import { readAnswer, type TypedAnswer } from './typed-answer.ts';

/** A wrong answer that a particular slip leads to. */
export interface Mistake {
  value: string;
  message: string;
  /** The method was right, and something was rounded too soon. */
  rounding?: boolean;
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
  /** The question speaks of a fall, so “3% decrease” may answer it with 3. */
  falls?: boolean;
  /** It counts whole periods, so nothing else is rounded to it. */
  whole?: boolean;
  mistakes: readonly Mistake[];
  /** Found from the structure of the working. They are many, so they must fit more closely than those that an author lists. */
  derived?: readonly Mistake[];
  /** Other values that count as right, each with a word on why. */
  alsoRight?: readonly Mistake[];
}

/** What a typed answer should be, without the answer. */
export type Wanted = Omit<AnswerKey, 'value' | 'mistakes' | 'derived' | 'alsoRight'>;

export interface Mark {
  verdict: 'right' | 'mistake' | 'close' | 'wrong' | 'unreadable';
  message: string;
}

/** An answer within this share of a listed mistake is taken for it. */
const NEAR = 0.002;
/** The same for one that rounds to a mistake, but has more digits than were wanted. */
const SPARE_DIGITS = 0.02;

const written = ({ kind }: AnswerKey, value: string): Decimal =>
  writtenValue({ kind, value: new Decimal(value) });

const asAsked = (key: AnswerKey, value: string): string => String(roundTo(written(key, value), key.decimals));

/** The mistakes that could not be told from the right answer, at the rounding wanted. */
export function indistinctMistakes(key: AnswerKey): Mistake[] {
  return key.mistakes.filter(({ value }) => asAsked(key, value) === asAsked(key, key.value));
}

/** The mistakes that differ from the right answer and from each earlier mistake, at the rounding wanted. */
export function distinctMistakes(key: AnswerKey): Mistake[] {
  const seen = new Set([asAsked(key, key.value)]);
  return key.mistakes.filter(({ value }) => seen.size < seen.add(asAsked(key, value)).size);
}

/** A short answer, such as 12 years, would match one of so many slips by chance. It keeps only the commonest. */
const FEW = { below: 100, slips: 8 };

/** The key, with the slips that add something to it. */
export function withDerived(key: AnswerKey, slips: readonly Mistake[]): AnswerKey {
  const own = distinctMistakes(key);
  const derived = distinctMistakes({ ...key, mistakes: [...own, ...slips] }).slice(own.length);
  const short = written(key, key.value)
    .abs()
    .times(10 ** key.decimals)
    .lt(FEW.below);
  return { ...key, derived: short ? derived.slice(0, FEW.slips) : derived };
}

/** The numbers that an answer could be. Questions are printed in one locale and may be answered in another, so either reading counts. */
function readingsOf(key: AnswerKey, typed: string, locale: string): TypedAnswer[] {
  return [locale, BUILT_LOCALE].flatMap((each): TypedAnswer[] => {
    const reading = readAnswer(key, typed, each);
    if ('error' in reading) return (reading.readings ?? []).map((plain) => ({ plain }));
    // "By how much does it fall?" wants 3, and gets "3% decrease".
    return reading.fall && key.falls ? [reading, { ...reading, plain: reading.plain.slice(1) }] : [reading];
  });
}

export function mark(key: AnswerKey, typed: string, locale: string = BUILT_LOCALE): Mark {
  const own = readAnswer(key, typed, locale);
  if ('error' in own && !own.readings) return { verdict: 'unreadable', message: own.error };
  const readings = readingsOf(key, typed, locale);
  const given = readings.map(({ plain }) => new Decimal(plain));
  const answer = written(key, key.value);
  const agrees = (value: Decimal, target: Decimal, places = key.decimals): boolean =>
    roundTo(value, places).eq(roundTo(target, places));
  // Where whole numbers are wanted, 0.5, 0.84 and 1 all round to 1. So rounding must not have moved either far.
  const isTakenFor = (value: Decimal, target: Decimal, places = key.decimals): boolean =>
    agrees(value, target, places) &&
    ((value.decimalPlaces() <= places && (places > 0 || target.abs().gte(1))) ||
      value.minus(target).abs().lte(target.abs().times(SPARE_DIGITS)));
  const isRoughly = (target: Decimal, digits: number): boolean =>
    given.some(
      (value) =>
        value.sd(true) >= digits && isTakenFor(value, target, Math.min(key.decimals, value.decimalPlaces())),
    );
  const isWithin = (share: number, target: Decimal): boolean =>
    given.some((value) => value.minus(target).abs().lte(target.abs().times(share)));

  // Talk of rounding would tell a reader who is far out that their method is right.
  if (
    key.whole &&
    given.every((value) => !value.isInteger()) &&
    given.some((value) => value.minus(answer).abs().lt(1))
  )
    return {
      verdict: 'close',
      message: `The question asks for whole ${plural(key.unit ?? 'number')}. Which is the first that is enough?`,
    };
  if (given.some((value) => agrees(value, answer))) return { verdict: 'right', message: 'Right.' };

  const isGiven = ({ value }: Mistake): boolean =>
    given.some((number) => isTakenFor(number, written(key, value)));
  // 3 is what 2.5 rounds to, but whoever typed it more likely meant something else.
  const isLikely = ({ value }: Mistake): boolean =>
    given.some((number) => !number.isInteger()) || isWithin(SPARE_DIGITS, written(key, value));
  const named = ({ message, rounding }: Mistake): Mark => ({
    verdict: rounding ? 'close' : 'mistake',
    message,
  });
  const other = key.alsoRight?.find(isGiven);
  if (other) return { verdict: 'right', message: `Right. ${other.message}` };
  const likely = key.mistakes.filter(isLikely);
  const listed = likely.find(isGiven) ?? key.mistakes.find(isGiven);
  if (listed) return named(listed);

  const asDecimal = key.kind === 'rate' && !readings.some(({ percentSign }) => percentSign);
  if (asDecimal && given.some((value) => agrees(value.times(100), answer)))
    return {
      verdict: 'right',
      message: 'Right. You gave it as a decimal; multiply by 100 for the percentage.',
    };
  if (asDecimal && given.some((value) => !value.eq(1) && agrees(value.minus(1).times(100), answer)))
    return { verdict: 'mistake', message: 'That is the multiplier. Take away 1 to leave the rate.' };
  if (given.some((value) => agrees(value.neg(), answer)))
    return { verdict: 'close', message: 'The size is right. Check the sign.' };

  const isRight = (text: string): boolean =>
    readingsOf(key, text, locale).some(({ plain }) =>
      [1, asDecimal ? 100 : 1].some((times) => agrees(new Decimal(plain).times(times), answer)),
    );
  const mended = readings[0]?.calculated && rebracketed(typed).find(isRight);
  if (mended) {
    // A message's digits are later put in the reader's style, which would garble any that are so already.
    const shown = locale.startsWith('en') ? ` Try ${mended}` : '';
    return { verdict: 'mistake', message: `A bracket is missing or misplaced.${shown}` };
  }

  // Zero is what many slips give, and what is typed for no answer.
  const derived = given.some((value) => !value.isZero()) ? (key.derived ?? []).filter(isLikely) : [];
  // A method that gives these very digits comes before any talk of rounding.
  const method = derived.find((slip) => !slip.rounding && isGiven(slip));
  if (method) return named(method);
  const isCutShort = given.some(
    (value) =>
      value.sd() > 2 && value.dp() < key.decimals && answer.toDP(value.dp(), Decimal.ROUND_DOWN).eq(value),
  );
  if (isRoughly(answer, 2) || isCutShort)
    return { verdict: 'close', message: `Nearly there: give it ${roundingWanted(key)}.` };
  const likeliest =
    derived.find(isGiven) ??
    likely.find(({ value }) => isRoughly(written(key, value), 2)) ??
    derived.find(({ value }) => isRoughly(written(key, value), 3));
  if (likeliest) return named(likeliest);

  // −385 is lower than −373, but as a payment it is larger.
  const directions = answer.lt(0) && given[0]?.lt(0) ? ['small in size', 'large in size'] : ['high', 'low'];
  const direction = directions[given[0]?.gt(answer) ? 0 : 1];
  const lastPlaces = given.some((value) =>
    value
      .minus(answer)
      .abs()
      .lte(3 * 10 ** -key.decimals),
  );
  if (lastPlaces && isWithin(NEAR, answer))
    return {
      verdict: 'close',
      message: 'That is only just out. Keep every digit as you work, and round only at the end.',
    };
  const near =
    !isWithin(NEAR, answer) && key.mistakes.find(({ value }) => isWithin(NEAR, written(key, value)));
  if (near) return named(near);
  return {
    verdict: 'wrong',
    message: isWithin(NEAR, answer)
      ? `Not yet: that is a little too ${direction}. Did you round something on the way?`
      : `Not yet: that is too ${direction}.`,
  };
}
