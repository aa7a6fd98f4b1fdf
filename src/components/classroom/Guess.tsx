import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isLinkNumber } from '../../lib/declaration/number-fields.ts';
import { plural } from '../../lib/numbers/words.ts';
import { guessed, guessText } from '../../lib/practice/guess.ts';
import { readAnswer } from '../../lib/practice/typed-answer.ts';
import type { Result } from '../../lib/worked/worked.ts';
import { GuessResult } from '../common/GuessResult.tsx';
import type { WidgetState } from '../widget/use-outcome.ts';

/** A name that is no result still hides everything, and asks for the answer. */
function askedResults({ setup, outcome }: WidgetState): Result[] {
  const results = outcome.worked?.results ?? [];
  const named = setup.ask.flatMap((name) => results.filter((result) => result.name === name));
  return named.length ? named : results.slice(0, 1);
}

function readGuess(result: Result, typed: string, locale: string): { plain: string } | { error: string } {
  if ('value' in result) return readAnswer(result, typed, locale);
  // Commas part one guess from the next in a link.
  return typed.trim() ? { plain: typed.replaceAll(',', ' ') } : { error: 'Type your guess, in a few words.' };
}

function unitOf(result: Result): string {
  if (!('value' in result)) return '';
  return result.kind === 'rate' ? ', in percent' : result.unit ? `, in ${plural(result.unit)}` : '';
}

/** Asks for a guess at each named result, and then sets the guesses beside the answers. */
export function Guess({ state }: { state: WidgetState }): JSX.Element {
  const { asking, setup, format, idOf, edited } = state;
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [tried, setTried] = useState(false);
  const verdict = useRef<HTMLDivElement>(null);
  const results = askedResults(state);
  const readings = results.map((result) => readGuess(result, typed[result.name] ?? '', format.locale));

  useEffect(() => {
    if (!asking && edited) verdict.current?.focus();
    setTried(false);
  }, [asking]);

  function reveal(): void {
    const guess = readings.flatMap((reading) => ('plain' in reading ? reading.plain : []));
    if (guess.length === results.length) state.change({ guess, changed: undefined });
    else setTried(true);
  }

  if (!asking) {
    return (
      <div ref={verdict} class="verdict" tabIndex={-1}>
        {results.slice(0, setup.guess.length).map((result, index) => {
          const plain = setup.guess[index] ?? '';
          const isNumber = 'value' in result && isLinkNumber(plain);
          if (setup.changed)
            return (
              <p class="remark">
                Your guess, before the numbers were changed:{' '}
                {isNumber ? guessText(guessed(result.kind, plain), result, format) : plain}
              </p>
            );
          if (isNumber) return <GuessResult plain={plain} answer={result} format={format} />;
          return <p class="remark">Your guess: {plain}</p>;
        })}
      </div>
    );
  }
  if (!results.length) return <p class="sentence">You can guess once every field is ready.</p>;

  // A sandboxed frame may not submit forms, so the button and the Enter key act directly.
  return (
    <div
      class="ask"
      onKeyDown={(event) => event.key === 'Enter' && event.target instanceof HTMLInputElement && reveal()}
    >
      <p class="eyebrow">Guess first</p>
      {results.map((result, index) => {
        const id = idOf(`guess-${result.name}`);
        const reading = readings[index];
        const error = tried && reading && 'error' in reading && reading.error;
        return (
          <div class="field">
            <label for={id}>
              Your guess: {result.label.toLowerCase()}
              {unitOf(result)}
            </label>
            <input
              id={id}
              class="box"
              type="text"
              autocomplete="off"
              maxLength={100}
              value={typed[result.name] ?? ''}
              aria-invalid={error ? true : undefined}
              aria-describedby={`${id}-message`}
              onInput={({ currentTarget }) => setTyped({ ...typed, [result.name]: currentTarget.value })}
            />
            <p id={`${id}-message`} class="message error" aria-live="polite">
              {error}
            </p>
          </div>
        );
      })}
      <button type="button" class="button primary" onClick={reveal}>
        Reveal the answer
      </button>
    </div>
  );
}
