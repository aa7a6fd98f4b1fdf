import type { JSX } from 'preact';
import { loadFailure, useLazy } from '../common/use-lazy.ts';
import type { Calculator } from './use-calculator.ts';
import type { Layout } from './view.ts';

/** What a teacher's link adds: a question, scenarios side by side, or the projector. Other links fetch none of it. */
export function useClassroom(calculator: Calculator): {
  guess: JSX.Element;
  scenarios: JSX.Element | false;
  Projector?: Layout['View'];
} {
  const { ask, present, scenarios } = calculator.setup;
  const wanted = ask.length > 0 || present || scenarios.length > 0;
  const { module: Extras, failed } = useLazy(() => import('../classroom/extras.ts'), wanted);
  return {
    guess: (
      <>
        {ask.length > 0 && Extras && <Extras.Guess state={calculator} />}
        {failed && <p class="message error">{loadFailure('Part of this link')}</p>}
      </>
    ),
    scenarios: scenarios.length > 0 && !calculator.asking && (
      <>{Extras && <Extras.Scenarios calculator={calculator} />}</>
    ),
    Projector: present ? Extras?.Projector : undefined,
  };
}
