import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isLinkNumber } from '../../lib/declaration/number-fields.ts';
import { Decimal } from '../../lib/finance/decimal.ts';
import { createFormat } from '../../lib/numbers/format.ts';
import { guessed, type GuessReplies, guessText, replyTo } from '../../lib/practice/guess.ts';
import { readAnswer } from '../../lib/practice/typed-answer.ts';
import { type NumberResult, resultText } from '../../lib/worked/worked.ts';
import { browserLocale } from '../common/browser-locale.ts';
import { GuessResult } from '../common/GuessResult.tsx';
import { lessonRecord } from '../progress/names.ts';
import { keep, recall } from '../progress/store.ts';
import { AnswerBox } from './AnswerBox.tsx';
import { quoteGuess } from './quote-guess.ts';

interface Props {
  id: string;
  answer: Omit<NumberResult, 'value'> & { value: string };
  currency: string;
  replies: GuessReplies;
  /** The answer is kept for the lesson's ending. */
  held?: boolean;
  children?: ComponentChildren;
}

/** Takes a typed guess, then reveals the answer. The reveal is a disclosure, so it opens with scripts off too. */
export function Prediction({ id, answer, currency, replies, held, children }: Props): JSX.Element {
  const [guess, setGuess] = useState<string>();
  const [error, setError] = useState<string>();
  const reveal = useRef<HTMLDivElement>(null);
  const made = guess !== undefined;
  const result = { ...answer, value: new Decimal(answer.value) };
  const format = createFormat(undefined, currency);
  const quantity = made ? guessed(result.kind, guess) : undefined;
  const reply = quantity && replyTo(quantity, result, replies);
  const text = quantity && guessText(quantity, result, format);

  const typedNow = useRef(false);

  useEffect(() => {
    const kept = recall(lessonRecord(location, id))?.text;
    if (kept && isLinkNumber(kept)) setGuess((own) => own ?? kept);
  }, []);

  useEffect(() => {
    if (!text) return;
    if (typedNow.current) reveal.current?.focus({ preventScroll: true });
    quoteGuess(id, { text, value: Number(guess) });
  }, [made]);

  function take(typed: string): void {
    const reading = readAnswer(answer, typed, browserLocale());
    if ('error' in reading) return setError(reading.error);
    const plain = reading.fall && result.value.gt(0) ? reading.plain.slice(1) : reading.plain;
    typedNow.current = true;
    setGuess(plain);
    // A guess is finished once it is made, however far out.
    keep(lessonRecord(location, id), { text: plain, standing: 'right' });
  }

  return (
    <>
      {!made && (
        <AnswerBox
          kind={answer.kind}
          unit={answer.unit}
          symbol={format.currency.symbol}
          label="Your guess"
          button={held ? 'Guess' : 'Reveal'}
          error={error}
          onSubmit={take}
        />
      )}
      <details class={`reveal${made ? ' made' : ''}${held ? ' held' : ''}`} open={made}>
        <summary>Show me without guessing</summary>
        <div ref={reveal} tabIndex={-1}>
          {held ? (
            <p class="feedback">
              Your guess: <b>{text}</b>
            </p>
          ) : made ? (
            <GuessResult plain={guess} answer={result} format={format} />
          ) : (
            <p class="feedback">
              The answer: <b>{resultText(result, format)}</b>
            </p>
          )}
          {reply && <p class="guess-reply">{reply}</p>}
          {children}
        </div>
      </details>
    </>
  );
}
