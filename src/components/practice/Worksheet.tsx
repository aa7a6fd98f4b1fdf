import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { deal, makeQuestions } from '../../lib/practice/question-set.ts';
import { loadFailure, useLazy } from '../common/use-lazy.ts';
import { KeyGrid } from './KeyGrid.tsx';
import { Paper, WorkedKey } from './Paper.tsx';
import { MoreSetFields, SetFields } from './SetFields.tsx';
import { SetNotice } from './SetNotice.tsx';
import type { TopicPart } from './topic-list.ts';
import { TopicPicker, topicsInWords } from './TopicPicker.tsx';
import { useCatalogue } from './use-catalogue.ts';
import { useSetLink } from './use-set-link.ts';
import { type Solver, useSolver } from './use-solver.ts';

/** Questions laid out at a time, so that the largest worksheet leaves the page free to respond. */
const BATCH = { questions: 25, answers: 5 };

/** The grid and the working ask for the same answers. */
function remembering(solver: Solver): Solver {
  const known = new Map<unknown, ReturnType<Solver>>();
  return (question, ...rest) =>
    known.get(question.inputs) ??
    (known.set(question.inputs, solver(question, ...rest)).get(question.inputs) as ReturnType<Solver>);
}

export function Worksheet({ parts }: { parts: readonly TopicPart[] }): JSX.Element {
  const state = useSetLink();
  const { set, link, locale } = state;
  const isKey = link.key === '1';
  const [doubleSided, setDoubleSided] = useState(true);
  // A wide screen has a column to spare for the topics.
  const [choosing, setChoosing] = useState(
    Boolean(state.faults.topics ?? state.faults.kinds) || matchMedia('(min-width: 62rem)').matches,
  );
  const [saving, setSaving] = useState('');
  const {
    catalogue,
    ready: dealt,
    failed: lost,
  } = useCatalogue(useMemo(() => (set ? deal(set) : []), [set]));
  const papers = useMemo(
    () =>
      set && dealt
        ? Array.from({ length: set.papers }, (_, paper) => makeQuestions(catalogue, set, paper))
        : [],
    [set, dealt],
  );
  // Every version has the same kinds of question, so the first says which calculators are needed.
  const { solver: loadedSolver, failed } = useSolver((isKey && papers[0]) || []);
  const solver = useMemo(() => loadedSolver && remembering(loadedSolver), [loadedSolver, papers]);
  const maths = useLazy(() => import('../maths/render.ts'), isKey);
  const job = JSON.stringify([set, isKey]);
  const [progress, setProgress] = useState({ job, done: 0 });
  const done = progress.job === job ? progress.done : 0;
  const total = set ? set.count * set.papers : 0;
  const loaded = dealt && (!isKey || Boolean(solver && maths.module));
  const ready = total > 0 && loaded && done >= total;

  useEffect(() => {
    if (!loaded || done >= total) return;
    const timer = setTimeout(() =>
      setProgress({ job, done: Math.min(total, done + BATCH[isKey ? 'answers' : 'questions']) }),
    );
    return () => clearTimeout(timer);
  }, [job, done, loaded]);

  const laidOut = useMemo(() => new Map<number, JSX.Element>(), [job, doubleSided]);
  function version(paper: number): JSX.Element | undefined {
    const questions = papers[paper];
    if (!set || !questions) return undefined;
    const shared = {
      questions,
      locale,
      currency: set.currency,
      name: `Set ${set.seed}${set.papers > 1 ? `, version ${paper + 1}` : ''}`,
    };
    if (isKey)
      return (
        solver &&
        maths.module && (
          <WorkedKey
            key={`${job} ${paper}`}
            {...shared}
            shown={Math.min(set.count, done - paper * set.count)}
            solver={solver}
            writeWorking={maths.module.workingHtml}
          />
        )
      );
    if (!laidOut.has(paper))
      laidOut.set(
        paper,
        <Paper key={`${job} ${paper}`} {...shared} doubleSided={doubleSided && set.papers > 1} />,
      );
    return laidOut.get(paper);
  }

  async function save(system: 'moodle' | 'canvas'): Promise<void> {
    if (!set || !papers.length) return;
    setSaving('Making the file…');
    try {
      await (await import('./save-quiz.ts')).saveQuiz(system, papers, set, locale);
      setSaving('');
    } catch {
      setSaving(loadFailure('The download'));
    }
  }

  const view = (label: string, key: string): JSX.Element => (
    <button type="button" aria-pressed={isKey === (key === '1')} onClick={() => state.change({ key })}>
      {label}
    </button>
  );

  return (
    <div class="worksheet">
      <div class="worksheet-settings">
        <SetFields state={state} names={['count', 'level', 'versions']} />
        <details open={choosing} onToggle={({ currentTarget }) => setChoosing(currentTarget.open)}>
          <summary>Choose topics ({topicsInWords(state, parts)})</summary>
          <TopicPicker state={state} parts={parts} />
        </details>
        <MoreSetFields state={state} names={['seed', 'currency']} />
      </div>
      <div class="worksheet-bar">
        <div class="switch">
          {view('Questions', '')}
          {view('Answer key', '1')}
        </div>
        <button type="button" class="button primary" aria-disabled={!ready} onClick={() => ready && print()}>
          Print
        </button>
        <button type="button" class="button" onClick={state.renew}>
          New questions
        </button>
        {!isKey && set && set.papers > 1 && (
          <label class="tick">
            <input
              type="checkbox"
              checked={doubleSided}
              onChange={({ currentTarget }) => setDoubleSided(currentTarget.checked)}
            />
            Double-sided
          </label>
        )}
        {set && loaded && !ready && <progress aria-label="Laying out the pages" max={total} value={done} />}
        <div class="set-actions">
          <a href={state.addressOn('/practice/', { versions: '1', key: '' })}>Set it as practice on screen</a>
          <button type="button" class="quiet" onClick={() => void save('moodle')}>
            Download for Moodle
          </button>
          <button type="button" class="quiet" onClick={() => void save('canvas')}>
            Download for Canvas
          </button>
          <span role="status">{saving}</span>
        </div>
      </div>
      <div class="papers" aria-busy={Boolean(set) && !ready && !failed && !lost}>
        <SetNotice state={state} failed={lost || failed || (isKey && maths.failed)} />
        {set && isKey && ready && solver && (
          <KeyGrid papers={papers} seed={set.seed} currency={set.currency} locale={locale} solver={solver} />
        )}
        {set && loaded && Array.from({ length: Math.ceil(done / set.count) }, (_, paper) => version(paper))}
      </div>
    </div>
  );
}
