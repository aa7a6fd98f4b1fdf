import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type AnswerKey, type Mark, mark } from '../../lib/practice/marking.ts';
import { browserLocale } from '../common/browser-locale.ts';
import { keep, recall } from '../progress/store.ts';
import { AnswerField } from './AnswerField.tsx';
import { AnswerForm } from './AnswerForm.tsx';

interface Line {
  /** As HTML. */
  reason: string;
  maths: string;
  blank?: { key: AnswerKey; text: string; hint?: string };
}

type Filler = 'reader' | 'site' | 'memory';

function Blank({
  answerKey,
  hint,
  number,
  onFilled,
}: {
  answerKey: AnswerKey;
  hint?: string;
  number: number;
  onFilled(by: Filler): void;
}): JSX.Element {
  const [marked, setMarked] = useState<Mark>();

  function submit(typed: string): void {
    const verdict = mark(answerKey, typed, browserLocale());
    if (verdict.verdict === 'right') onFilled('reader');
    else setMarked(verdict);
  }

  return (
    <>
      <AnswerForm onSubmit={submit}>
        <AnswerField
          kind={answerKey.kind}
          wiring={{ 'aria-label': `The blank in step ${number}`, placeholder: '?' }}
        >
          <button class="button primary needs-script">Check</button>
        </AnswerField>
      </AnswerForm>
      <div role="status">
        {marked && (
          <p class={`feedback ${marked.verdict}`}>
            {marked.message} {marked.verdict === 'wrong' && hint}{' '}
            <button type="button" class="quiet" onClick={() => onFilled('site')}>
              Fill it in for me
            </button>
          </p>
        )}
      </div>
    </>
  );
}

export function BlankLines({ lines, record }: { lines: readonly Line[]; record: string }): JSX.Element {
  const [{ filled, by }, setState] = useState<{ filled: number; by: Filler }>({ filled: 0, by: 'memory' });
  const root = useRef<HTMLDivElement>(null);
  const open = lines.findIndex(({ blank }, index) => blank && index >= filled);
  const reached = open < 0 ? lines.length : open;

  useEffect(() => {
    setState({ filled: recall(record)?.number ?? 0, by: 'memory' });
  }, []);

  function fill(count: number, filler: Filler): void {
    setState({ filled: count, by: filler });
    keep(record, {
      number: count,
      standing: lines.slice(count).some(({ blank }) => blank) ? 'tried' : 'right',
    });
  }

  useEffect(() => {
    if (by !== 'memory')
      root.current?.querySelector<HTMLElement>(open < 0 ? '.finished' : '.reached input')?.focus();
  }, [filled]);

  return (
    <div ref={root} class="stepped">
      <ol class="steps">
        {lines.map(({ reason, maths, blank }, index) => (
          <li class={index <= reached ? 'reached' : undefined}>
            <p dangerouslySetInnerHTML={{ __html: reason }} />
            <div class="blank-line">
              <div dangerouslySetInnerHTML={{ __html: maths }} />
              {blank && index < reached && <b class="filled">{blank.text}</b>}
              {blank && index >= reached && (
                <Blank
                  answerKey={blank.key}
                  hint={blank.hint}
                  number={index + 1}
                  onFilled={(filler) => fill(index + 1, filler)}
                />
              )}
            </div>
          </li>
        ))}
      </ol>
      {open < 0 && (
        <p class="feedback finished" tabIndex={-1}>
          {by === 'reader' && 'Right. '}That finishes the working.
        </p>
      )}
      <details class="without-script">
        <summary>The answers</summary>
        <p class="feedback">{lines.flatMap(({ blank }) => blank?.text ?? []).join('; ')}</p>
      </details>
    </div>
  );
}
