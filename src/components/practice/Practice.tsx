import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Mark } from '../../lib/practice/marking.ts';
import { makeQuestions } from '../../lib/practice/question-set.ts';
import { MAX_QUESTIONS, topicsOf } from '../../lib/practice/set-link.ts';
import { QrCode } from '../classroom/QrCode.tsx';
import { CopyField } from '../common/CopyField.tsx';
import { PracticeQuestion } from './PracticeQuestion.tsx';
import { SetFields } from './SetFields.tsx';
import { SetNotice } from './SetNotice.tsx';
import type { TopicPart } from './topic-list.ts';
import { TopicPicker } from './TopicPicker.tsx';
import { useSetLink } from './use-set-link.ts';

const MORE = 10;

/** How a question has gone so far. */
type Standing = 'first time' | 'right' | 'tried';

function after(before: Standing | undefined, { verdict }: Mark): Standing | undefined {
  if (verdict === 'unreadable' || (before && before !== 'tried')) return before;
  return verdict !== 'right' ? 'tried' : before ? 'right' : 'first time';
}

export function Practice({ parts }: { parts: readonly TopicPart[] }): JSX.Element {
  const state = useSetLink({ versions: '1', key: '' });
  const { set, link, faults } = state;
  const questions = useMemo(() => (set ? makeQuestions(set) : []), [set]);
  const [standings, setStandings] = useState<Record<string, Standing | undefined>>({});
  const [choosing, setChoosing] = useState(Object.keys(faults).some((name) => name !== 'v'));
  const [sharing, setSharing] = useState(false);
  const [next, setNext] = useState<{ number: number }>();

  useEffect(() => document.getElementById(`question-${next?.number}`)?.focus(), [next]);

  const lessons = parts.flatMap(({ topics }) => topics);
  const chosen = lessons.filter(({ id }) => topicsOf(link).includes(id));
  const about =
    chosen.length === 1
      ? chosen[0]?.title
      : `${chosen.length === lessons.length ? 'all ' : ''}${chosen.length} topics`;
  const keys = questions.map(
    ({ kind, inputs }, index) => `${link.seed} ${index} ${kind} ${JSON.stringify(inputs)}`,
  );
  const tally = (...kinds: Standing[]): number =>
    keys.filter((key) => kinds.some((kind) => standings[key] === kind)).length;

  return (
    <>
      <div class="set-bar">
        <details open={choosing} onToggle={({ currentTarget }) => setChoosing(currentTarget.open)}>
          <summary>Choose topics ({about})</summary>
          <TopicPicker state={state} parts={parts} />
          <SetFields state={state} names={['count', 'seed', 'currency']} />
        </details>
        <details onToggle={({ currentTarget }) => setSharing(currentTarget.open)}>
          <summary>Share or print this set</summary>
          {sharing && (
            <div class="set-share">
              <CopyField
                id="set-link"
                label="Link to these questions"
                button="Copy link"
                text={state.addressOn('/practice/')}
                rows={2}
              />
              <QrCode address={state.addressOn('/practice/')} />
              <a href={state.addressOn('/teach/worksheet/')}>Print them as a worksheet</a>
            </div>
          )}
        </details>
      </div>
      <SetNotice state={state} />
      <ol class="questions" role="list">
        {questions.map((question, index) => {
          const key = keys[index] ?? '';
          return (
            <PracticeQuestion
              key={key}
              question={question}
              number={index + 1}
              lesson={lessons.find(({ id }) => id === question.topic)?.title}
              currency={link.currency}
              onMark={(mark) => setStandings((all) => ({ ...all, [key]: after(all[key], mark) }))}
            />
          );
        })}
      </ol>
      <div class="set-end">
        {set && (
          <p>
            <b>
              {tally('first time', 'right')} of {set.count} right
            </b>
            {tally('first time') > 0 && `, ${tally('first time')} at the first try`}
          </p>
        )}
        {set && set.count + MORE <= MAX_QUESTIONS && (
          <button
            type="button"
            class="button primary"
            onClick={() => (
              state.change({ count: String(set.count + MORE) }),
              setNext({ number: set.count + 1 })
            )}
          >
            {MORE} more
          </button>
        )}
        <button type="button" class="button" onClick={() => (state.renew(), setNext({ number: 1 }))}>
          New questions
        </button>
      </div>
    </>
  );
}
