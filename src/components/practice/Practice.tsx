import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawFrom } from '../../lib/practice/draw.ts';
import { type KindEntry, kindsIn, LATEST_VERSION } from '../../lib/practice/kinds.ts';
import { deal, makeQuestion, makeQuestions, wordingOf } from '../../lib/practice/question-set.ts';
import type { Question } from '../../lib/practice/question.ts';
import { MAX_QUESTIONS, writeSetLink } from '../../lib/practice/set-link.ts';
import { missedKinds } from '../../lib/progress/summary.ts';
import { useLazy } from '../common/use-lazy.ts';
import { LAST_SET } from '../progress/names.ts';
import { keep, recallAll } from '../progress/store.ts';
import { href } from '../site/href.ts';
import { PracticeItem } from './PracticeItem.tsx';
import { outcomeOf } from './PracticeQuestion.tsx';
import { SetFields } from './SetFields.tsx';
import { SetNotice } from './SetNotice.tsx';
import type { TopicPart } from './topic-list.ts';
import { TopicPicker, topicsInWords } from './TopicPicker.tsx';
import { useCatalogue } from './use-catalogue.ts';
import { useSetLink } from './use-set-link.ts';

const MORE = 10;
const MOST_REVIEWED = 3;

/** The same question is the same record, whichever link led to it. */
function recordOf({ topic, kind, inputs }: Question, seed: string): string {
  return `practice/${seed}/${topic}.${kind}/${drawFrom(JSON.stringify(inputs)).between(0, 1e9).toString(36)}`;
}

/** Kinds that were missed before this set began. `stream` stays the same until the kind is tried again. */
function dueForReview(): (KindEntry & { stream: string })[] {
  const records = recallAll();
  const due = missedKinds(records).flatMap((name) =>
    kindsIn(name.split('.')[0] ?? '', LATEST_VERSION).flatMap((entry) =>
      entry.name === name ? { ...entry, stream: `again-${records[`kind/${name}`]?.at}` } : [],
    ),
  );
  return due.slice(0, MOST_REVIEWED);
}

export function Practice({ parts }: { parts: readonly TopicPart[] }): JSX.Element {
  const state = useSetLink({ versions: '1', key: '' });
  const { set, link, faults, locale } = state;
  const dealt = useMemo(() => (set ? deal(set) : []), [set]);
  const review = useMemo(dueForReview, [link.seed]);
  const { catalogue, ready, failed } = useCatalogue([...dealt, ...review]);
  // The old questions stay while more topics load, so that nothing typed is lost.
  const shown = useRef<{ seed: string; questions: Question[] }>();
  useMemo(
    () => ready && (shown.current = set && { seed: set.seed, questions: makeQuestions(catalogue, set) }),
    [set, ready],
  );
  const { seed = '', questions = [] } = shown.current ?? {};
  const [, setDrawn] = useState(0);
  const redraw = (): void => setDrawn((count) => count + 1);
  const [choosing, setChoosing] = useState(Object.keys(faults).some((name) => name !== 'v'));
  const [sharing, setSharing] = useState(false);
  const share = useLazy(() => import('./SetShare.tsx'), sharing);
  const [next, setNext] = useState<{ number: number }>();

  useEffect(() => document.getElementById(`question-${next?.number}`)?.focus(), [next, ready]);

  const lessons = parts.flatMap(({ topics }) => topics);
  const outcomes = questions.map((question) => outcomeOf(question, recordOf(question, seed)));
  const [solved, first] = [
    outcomes.filter((each) => each.solved).length,
    outcomes.filter((each) => each.first).length,
  ];

  function item(question: Question, stream: string, id: string, heading: string): JSX.Element {
    const record = recordOf(question, stream);
    return (
      <PracticeItem
        key={`${record} ${id}`}
        id={id}
        heading={heading}
        question={question}
        record={record}
        twin={(number) =>
          makeQuestion(
            catalogue,
            question,
            `${record}/twin/${number}`,
            link.currency,
            new Set([wordingOf(question)]),
          )
        }
        lesson={lessons.find((lesson) => lesson.id === question.topic)?.title}
        currency={link.currency}
        locale={locale}
        onKept={() => (keep(LAST_SET, { text: `?${writeSetLink(link)}` }), redraw())}
      />
    );
  }

  return (
    <>
      <div class="set-bar">
        <details open={choosing} onToggle={({ currentTarget }) => setChoosing(currentTarget.open)}>
          <summary>Choose topics ({topicsInWords(state, parts)})</summary>
          <TopicPicker state={state} parts={parts} />
          <SetFields state={state} names={['count', 'level', 'seed', 'currency']} />
        </details>
        <details onToggle={({ currentTarget }) => setSharing(currentTarget.open)}>
          <summary>Share or print this set</summary>
          {sharing && share.module && <share.module.SetShare state={state} />}
        </details>
      </div>
      <SetNotice state={state} failed={failed || share.failed} />
      <ol class="questions" role="list">
        {questions.map((question, index) =>
          item(question, seed, `question-${index + 1}`, `Question ${index + 1}`),
        )}
        {set &&
          ready &&
          review.map((entry, index) =>
            item(
              makeQuestion(catalogue, entry, entry.stream, link.currency),
              entry.stream,
              `again-${index + 1}`,
              'Missed before: try it with new numbers',
            ),
          )}
      </ol>
      <div class="set-end" hidden={Boolean(set) && !questions.length}>
        {set && (
          <p>
            <b>
              {solved} of {set.count} right
            </b>
            {first > 0 && `, ${first} at the first try`}. <a href={href('/progress/')}>Your progress</a>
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
