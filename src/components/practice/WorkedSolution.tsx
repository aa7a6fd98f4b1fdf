import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { localNumbers } from '../../lib/practice/local-numbers.ts';
import type { Question } from '../../lib/practice/question.ts';
import type { Solution } from '../../lib/practice/solution.ts';
import { loadFailure, useLazy } from '../common/use-lazy.ts';
import { href } from '../site/href.ts';

/** It opens with the step that the question is about, which a calculator's own working may take for granted. */
export function WorkedSolution({
  question,
  solved,
  lesson,
}: {
  question: Question;
  solved: Solution;
  lesson?: string;
}): JSX.Element {
  const { module, failed } = useLazy(() => import('../maths/render.ts'), true);
  const working = useMemo(() => module?.workingHtml(solved.steps(), solved.format), [solved, module]);
  return (
    <div class="solution">
      {question.hint && <p>{localNumbers(question.hint, solved.format)}</p>}
      {failed && <p class="message error">{loadFailure('The working')}</p>}
      <div dangerouslySetInnerHTML={{ __html: working ?? '' }} />
      <p>
        The answer is <b>{solved.answer}</b>.{' '}
        <a href={href(solved.path)} target="_blank">
          Open it in the calculator{solved.where}
        </a>
        {lesson && (
          <>
            , or read{' '}
            <a href={href(`/guide/${question.topic}/`)} target="_blank">
              {lesson}
            </a>
          </>
        )}
        .
      </p>
    </div>
  );
}
