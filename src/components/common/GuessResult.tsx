import type { JSX } from 'preact';
import type { Format } from '../../lib/numbers/format.ts';
import type { Quantity } from '../../lib/numbers/quantity.ts';
import { guessed, guessText, judgeGuess } from '../../lib/practice/guess.ts';
import { type NumberResult, resultText } from '../../lib/worked/worked.ts';

interface Props {
  /** A plain number; a rate is in percent. */
  plain: string;
  answer: NumberResult;
  format: Format;
}

/** A guess beside the answer, as two bars and a verdict. */
export function GuessResult({ plain, answer, format }: Props): JSX.Element {
  const guess = guessed(answer.kind, plain);
  const longest = guess.value.abs().gt(answer.value.abs()) ? guess : answer;
  const bar = (label: string, { value }: Quantity, text: string, tone: string): JSX.Element => (
    <div class="guess-bar">
      <span>{label}</span>
      <b>{text}</b>
      <i class={tone} style={{ '--share': value.div(longest.value).abs().toNumber() || 0 }} />
    </div>
  );
  return (
    <div class="guess-result">
      {bar('Your guess', guess, guessText(guess, answer, format), 'tone-muted')}
      {bar(answer.label, answer, resultText(answer, format), 'tone-first')}
      <p>{judgeGuess(guess, answer, format)}</p>
    </div>
  );
}
