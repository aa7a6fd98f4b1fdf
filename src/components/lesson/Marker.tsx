import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type AnswerKey, mark, type Mark, roundingWanted, type Wanted } from '../../lib/practice/marking.ts';
import { browserLocale } from '../common/browser-locale.ts';
import { AnswerBox } from './AnswerBox.tsx';

interface Props {
  /** Until the answer itself has loaded, what is typed waits to be marked. */
  answerKey: AnswerKey | Wanted;
  hint?: string;
  /** The worked solution. */
  children?: ComponentChildren;
  onMark?(mark: Mark): void;
  /** The solution has been opened. */
  onReveal?(): void;
}

/** Marks a typed answer, then offers a hint and the solution. Lessons and practice both use it. */
export function Marker({ answerKey, hint, children, onMark, onReveal }: Props): JSX.Element {
  const [attempt, setAttempt] = useState<{ typed: string; number: number }>();
  const marked = useMemo(
    () => (attempt && 'value' in answerKey ? mark(answerKey, attempt.typed, browserLocale()) : undefined),
    [attempt, answerKey],
  );
  const unreadable = marked?.verdict === 'unreadable';
  const check = (typed: string): void => setAttempt({ typed, number: (attempt?.number ?? 0) + 1 });

  useEffect(() => marked && onMark?.(marked), [marked]);

  return (
    <>
      <AnswerBox
        kind={answerKey.kind}
        unit={answerKey.unit}
        label={`Your answer, ${roundingWanted(answerKey)}`}
        button="Check"
        symbol={answerKey.symbol}
        error={unreadable ? marked.message : undefined}
        onSubmit={check}
      />
      <div role="status">
        {marked && !unreadable && (
          <p key={attempt?.number} class={`feedback ${marked.verdict}`}>
            {marked.message} {marked.verdict === 'wrong' && hint}
          </p>
        )}
      </div>
      <div class="helps">
        {hint && (
          <details>
            <summary>Hint</summary>
            <p>{hint}</p>
          </details>
        )}
        <details onToggle={onReveal}>
          <summary>Worked solution</summary>
          {children}
        </details>
      </div>
    </>
  );
}
