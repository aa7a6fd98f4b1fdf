import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { MOST_TITLE, readAssignment, writeAssignment } from '../../lib/homework/assignment.ts';
import { type OwnQuestion, readOwn, writeOwn } from '../../lib/homework/own-question.ts';
import { signOnly } from '../../lib/numbers/currencies.ts';
import { createFormat } from '../../lib/numbers/format.ts';
import { partsOf, type Question } from '../../lib/practice/question.ts';
import { CopyField } from '../common/CopyField.tsx';
import { useLazy } from '../common/use-lazy.ts';
import { MoreSetFields, SetFields } from '../practice/SetFields.tsx';
import type { TopicPart } from '../practice/topic-list.ts';
import { TopicPicker, topicsInWords } from '../practice/TopicPicker.tsx';
import { useSetLink } from '../practice/use-set-link.ts';
import { Wording } from '../practice/Wording.tsx';
import { href } from '../site/href.ts';
import { linkParams, queryOf } from '../widget/address.ts';
import { loadAssignment } from './load-assignment.ts';
import { OwnQuestions } from './OwnQuestions.tsx';

export function SetHomework({ parts }: { parts: readonly TopicPart[] }): JSX.Element {
  const opened = useMemo(linkParams, []);
  const [title, setTitle] = useState(opened.get('title') ?? '');
  const [own, setOwn] = useState<readonly OwnQuestion[]>(() =>
    opened.getAll('own').flatMap((link) => readOwn(link) ?? []),
  );
  const from = opened.get('from') ?? undefined;
  const kept = Object.entries(title ? { title } : {}).concat(
    own.map((question) => ['own', writeOwn(question)]),
  );
  // A homework that starts from a calculator, or was left with no topics, has only the teacher's questions.
  const state = useSetLink(
    {
      versions: '1',
      key: '',
      ...((from || ['', 'none'].includes(opened.get('topics') ?? 'all')) && { topics: '' }),
    },
    kept,
  );
  const { link, locale } = state;
  const faults = link.topics || !own.length ? state.faults : { ...state.faults, topics: undefined };
  const params = writeAssignment(link, title, own);
  const sound = !Object.values(faults).some(Boolean);
  const [sample, setSample] = useState<{ questions?: Question[]; error?: string }>({});
  const [scanning, setScanning] = useState(false);
  const code = useLazy(() => import('../classroom/QrCode.tsx'), scanning);
  const address = location.origin + href('/homework/') + queryOf(params);

  useEffect(() => {
    const assignment = readAssignment(params);
    if (!sound || 'error' in assignment) return setSample({});
    let current = true;
    loadAssignment(assignment).then(
      (paperFor) => current && setSample({ questions: paperFor('', locale) }),
      ({ message }: Error) => current && setSample({ error: message }),
    );
    return () => void (current = false);
  }, [String(params), sound]);

  return (
    <div class="set-homework">
      <div>
        <div class="field">
          <label for="homework-title">Title</label>
          <input
            id="homework-title"
            name="title"
            class="box"
            type="text"
            autocomplete="off"
            placeholder="optional"
            maxLength={MOST_TITLE}
            value={title}
            onInput={({ currentTarget }) => setTitle(currentTarget.value)}
          />
        </div>
        {link.topics && <SetFields state={{ ...state, faults }} names={['count', 'level']} />}
        <details open={Boolean(faults.topics ?? faults.kinds) || undefined}>
          <summary>Choose topics ({topicsInWords(state, parts)})</summary>
          <TopicPicker state={{ ...state, faults }} parts={parts} />
        </details>
        <details open={Boolean(from) || opened.has('own') || undefined}>
          <summary>Write your own questions</summary>
          <OwnQuestions
            own={own}
            from={from}
            format={createFormat(locale, signOnly(link.currency))}
            onChange={setOwn}
          />
        </details>
        <MoreSetFields
          state={{ ...state, faults }}
          names={link.topics ? ['seed', 'currency'] : ['currency']}
        />
      </div>
      <div>
        {sample.questions ? (
          <>
            <div class="panel predict hand-in">
              <CopyField
                id="homework-link"
                label="The link for your class"
                button="Copy link"
                text={address}
                rows={2}
              />
              <details onToggle={() => setScanning(true)}>
                <summary>QR code</summary>
                {code.module && <code.module.QrCode address={address} />}
              </details>
              <p>
                <a href={address} target="_blank">
                  Try it as a pupil
                </a>
                . Each pupil sends you back a link or a short text. Paste them all into{' '}
                <a href={href('/teach/results/')}>the results page</a>.
              </p>
              <p class="message">
                This is not exam security. A pupil can see solutions by handing in under another name, or use
                the site’s calculators.
              </p>
            </div>
            <h2>What one pupil might get</h2>
            <ol class="sample">
              {sample.questions.map((question) => (
                <li>
                  {partsOf(question).map((_, part) => (
                    <Wording question={question} part={part} locale={locale} />
                  ))}
                </li>
              ))}
            </ol>
          </>
        ) : (
          <p class="set-notice">
            {sample.error ?? faults.v ?? 'The link will be here once the settings are ready.'}
          </p>
        )}
      </div>
    </div>
  );
}
