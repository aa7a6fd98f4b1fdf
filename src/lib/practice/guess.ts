import { Decimal, roundTo } from '../finance/decimal.ts';
import { type Format, writtenValue } from '../numbers/format.ts';
import type { Kind, Quantity } from '../numbers/quantity.ts';
import { type NumberResult, resultText } from '../worked/worked.ts';
import type { Mistake } from './marking.ts';

/** A typed guess as a quantity. Rates are guessed in percent. */
export function guessed(kind: Kind, plain: string): Quantity {
  return { kind, value: new Decimal(plain).div(kind === 'rate' ? 100 : 1) };
}

/** How a guess compares with the answer, in a few words. */
export function judgeGuess(guess: Quantity, answer: Quantity, format: Format): string {
  const places = format.decimalsFor(answer);
  if (roundTo(writtenValue(guess), places).eq(roundTo(writtenValue(answer), places))) return 'Exactly right.';
  const gap = guess.value.minus(answer.value);
  const side = gap.gt(0) ? 'high' : 'low';
  const share = gap.div(answer.value).abs();
  if (share.lt(0.02)) return `Very close, and just a little ${side}.`;
  if (answer.kind === 'rate')
    return `That is ${format.time(gap.abs().times(100))} percentage points too ${side}.`;
  const times = answer.value.div(guess.value);
  if (times.isFinite() && times.gte(2))
    return `The answer is about ${format.number(times.toSignificantDigits(2))} times your guess.`;
  return share.isFinite() && !guess.value.isZero()
    ? `That is about ${format.rate(share.toSignificantDigits(2))} too ${side}.`
    : `That is too ${side}.`;
}

/** A guess, written the way that its answer is. */
export function guessText(guess: Quantity, answer: NumberResult, format: Format): string {
  return answer.kind === 'money'
    ? format.sum(guess.value)
    : resultText({ ...answer, ...guess, decimals: undefined, text: undefined }, format);
}

export interface GuessReplies {
  low: string;
  close: string;
  high: string;
  /** Guesses that a usual line of thought leads to. */
  traps: readonly Mistake[];
}

/** As shares of the value: how near a guess must be to a trap, and to the answer. */
const [TRAPPED, CLOSE] = [0.03, 0.08];

/** The author's reply that fits a guess. */
export function replyTo(
  { value: guess }: Quantity,
  { value: answer }: Quantity,
  replies: GuessReplies,
): string {
  const within = (share: number, value: Decimal): boolean =>
    guess.minus(value).abs().lte(value.abs().times(share));
  const trap = replies.traps.find(({ value }) => within(TRAPPED, new Decimal(value)));
  if (trap) return trap.message;
  return within(CLOSE, answer) ? replies.close : guess.lt(answer) ? replies.low : replies.high;
}
