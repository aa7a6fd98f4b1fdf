import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Outcome, type OutcomeContext, workOut } from '../../lib/declaration/outcome.ts';
import type { Worked } from '../../lib/worked/worked.ts';
import { loadFailure } from '../common/use-lazy.ts';
import { loadSeries } from './series.ts';
import type { SetupState } from './use-setup.ts';

export interface Answered {
  outcome: Outcome;
  /** The latest result that there was. It holds the layout open, unseen, while there is none. */
  last?: Worked;
}

/** All that sharing and guessing need of a widget, whichever kind it is. */
export type WidgetState = SetupState & Answered;

/** Works out a setup, and fetches any price series that it needs. */
export function useOutcome(
  { declaration, setup: { inputs }, drafts, format }: SetupState,
  findSeries: OutcomeContext['findSeries'],
): Answered {
  const [fetched, setFetched] = useState<{ failed?: string }>({});
  const outcome = useMemo(() => {
    const found = workOut(declaration, inputs, { format, drafts, findSeries });
    const failed = found.missing && fetched.failed === found.missing.join();
    return failed ? { ...found, problem: loadFailure('The price data') } : found;
  }, [inputs, drafts, format, fetched]);
  const { worked, missing } = outcome;
  const last = useRef(worked);
  last.current = worked ?? last.current;

  useEffect(() => {
    if (!missing) return;
    loadSeries(missing).then(
      () => setFetched({}),
      () => setFetched({ failed: missing.join() }),
    );
  }, [missing?.join()]);

  return { outcome, last: last.current };
}
