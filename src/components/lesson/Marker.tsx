import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type AnswerKey, mark, type Mark, type Wanted } from '../../lib/practice/marking.ts';
import { roundingWanted } from '../../lib/practice/asking.ts';
import { type Kept, standingAfter } from '../../lib/progress/records.ts';
import { browserLocale } from '../common/browser-locale.ts';
import { keep, recall } from '../progress/store.ts';
import { AnswerBox } from './AnswerBox.tsx';

interface Props {
  answerKey: AnswerKey | Wanted;
  /** Marks in place of the key. Until there is one or the other, what is typed waits. */
  marker?(typed: string): Mark;
  /** The name under which the answer is kept. */
  record: string;
  locale?: string;
  hint?: string;
  /** The worked solution. */
  children?: ComponentChildren;
  onKept?(kept: Kept): void;
  /** The solution has been opened. */
  onReveal?(): void;
}

/** Marks a typed answer, then offers a hint and the solution. Lessons and practice both use it. */
export function Marker({
  answerKey,
  marker,
  record,
  locale,
  hint,
  children,
  onKept,
  onReveal,
}: Props): JSX.Element {
  const [attempt, setAttempt] = useState<{ typed: string; number: number }>();
  const marked = useMemo(
    () =>
      attempt &&
      (marker?.(attempt.typed) ??
        ('value' in answerKey ? mark(answerKey, attempt.typed, browserLocale()) : undefined)),
    [attempt, answerKey, marker],
  );
  const unreadable = marked?.verdict === 'unreadable';
  const check = (typed: string): void => setAttempt({ typed, number: (attempt?.number ?? 0) + 1 });
  const save = (changes: Partial<Kept>): void => {
    const kept = keep(record, changes);
    onKept?.(kept);
  };

  useEffect(() => {
    const typed = recall(record)?.text;
    if (typed) setAttempt((sent) => sent ?? { typed, number: 0 });
  }, []);

  // Before the mark is painted, so that a reader who sees it and leaves at once loses nothing.
  useLayoutEffect(() => {
    if (attempt?.number && marked && !unreadable)
      save({ text: attempt.typed, standing: standingAfter(recall(record), marked.verdict === 'right') });
  }, [attempt, Boolean(marked)]);

  return (
    <>
      <AnswerBox
        kind={answerKey.kind}
        unit={answerKey.unit}
        label={`Your answer, ${roundingWanted(answerKey)}`}
        button="Check"
        symbol={answerKey.symbol}
        locale={locale}
        restored={attempt?.number === 0 ? attempt.typed : undefined}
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
        <details onToggle={({ currentTarget }) => currentTarget.open && (save({ seen: true }), onReveal?.())}>
          <summary>Worked solution</summary>
          {children}
        </details>
      </div>
    </>
  );
}
