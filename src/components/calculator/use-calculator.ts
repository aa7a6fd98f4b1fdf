import { useMemo, useRef } from 'preact/hooks';
import type { OutcomeContext } from '../../lib/declaration/outcome.ts';
import type { Setup } from '../../lib/links/setup.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Worked } from '../../lib/worked/worked.ts';
import { useLater } from '../common/use-later.ts';
import { answerAsInput, setInputs, settleDrafts, typeText } from '../widget/edits.ts';
import { type Answered, useOutcome } from '../widget/use-outcome.ts';
import { type SetupProps, type SetupState, useSetup } from '../widget/use-setup.ts';
import type { CalculatorWidget } from './layout.ts';
import type * as RowsEditor from './layouts/rows.ts';
import type * as SearchEditor from './Picker.tsx';

export interface CalculatorProps extends SetupProps<CalculatorWidget> {
  findSeries: OutcomeContext['findSeries'];
  /** The currency that the built markup is showing, where the page has relabelled it. */
  relabelled?: string;
}

/** A worked result with the format that it was worked in. */
export interface Subject {
  worked: Worked;
  format: Format;
}

/** A widget's state, with what typing into it adds. */
export interface Calculator extends SetupState<CalculatorWidget>, Answered {
  /** What is drawn. It keeps step with a slider, and follows a frame behind typing. */
  subject?: Subject;
  /** What was built into the page is still there, and still true. */
  asBuilt: boolean;
  /** Typing has stopped for a moment. */
  paused: boolean;
  /** Edits fields that hold rows, or that search a long list. */
  editor?: Partial<typeof RowsEditor & typeof SearchEditor>;
  type(name: string, text: string): void;
  choose(name: string, value: string): void;
}

const PAUSE = 900;

export function useCalculator({ findSeries, relabelled, ...props }: CalculatorProps): Calculator {
  const state = useSetup(props);
  const { outcome, last } = useOutcome(state, findSeries);
  const { declaration, setup, drafts, format, built, edited, live } = state;
  const { worked } = outcome;
  const subject = useMemo(() => worked && { worked, format }, [worked]);
  const laterSubject = useLater(subject, 0);
  const edit = useMemo(() => ({ setup, drafts }), [setup, drafts]);
  const typed = useRef<Setup>();
  const paused = useLater(edit, PAUSE) === edit;

  const builtCurrency = useRef(format.currency).current;
  const sameMoney =
    format.currency.code === (relabelled ?? builtCurrency.code) &&
    format.currency.decimals === builtCurrency.decimals;
  const untouched = !edited && setup.inputs === built.inputs && !setup.locale;

  const commit: Calculator['commit'] = (next) => {
    if (Object.entries(next.drafts).some(([name, text]) => text !== drafts[name])) typed.current = next.setup;
    state.commit(next);
  };

  return {
    ...state,
    outcome,
    last,
    paused,
    subject: typed.current === setup ? subject && laterSubject : subject,
    asBuilt: !live || (untouched && sameMoney && !setup.ask.length && !setup.present),
    commit,
    type: (name, text) => commit(typeText(edit, declaration, format, name, text)),
    choose(name, value) {
      const carried = name === 'solve' ? answerAsInput(edit, worked, format) : {};
      commit(setInputs(settleDrafts(edit, declaration, format), { ...carried, [name]: value }));
    },
  };
}
