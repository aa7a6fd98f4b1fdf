import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Inputs } from '../../lib/declaration/field.ts';
import type { OutcomeContext } from '../../lib/declaration/outcome.ts';
import { mend } from '../../lib/explorables/common/mend.ts';
import { resultText } from '../../lib/worked/worked.ts';
import { useLater } from '../common/use-later.ts';
import { loadFailure, useLazy } from '../common/use-lazy.ts';
import { quoteGuess, watchGuess } from '../lesson/quote-guess.ts';
import { Guarded, Undrawn } from '../widget/Guarded.tsx';
import { Notices } from '../widget/Notices.tsx';
import { useLiveRoot } from '../widget/use-live-root.ts';
import { useSetup } from '../widget/use-setup.ts';
import type { Widget } from '../widget/widget.ts';
import { type Grip, gripOf } from './grip.ts';
import { LiveFormula } from './LiveFormula.tsx';
import { Stage } from './Stage.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useLighting } from './use-lighting.ts';
import type { Drawn, View } from './view.ts';

interface Props {
  view: View;
  widget: Widget;
  findSeries: OutcomeContext['findSeries'];
  builtFormulas?: string;
}

/** Milliseconds of stillness before a screen reader is told what has happened. */
const PAUSE = 700;
/** Storing the site for offline use is a large download, which must not compete with the first touches. */
const STORE_AFTER = 20_000;

/** Shows any explorable, in a lesson, in an embed or on a projector. */
export function Explorer({
  view: { model, draw },
  widget,
  findSeries,
  builtFormulas = '',
}: Props): JSX.Element {
  const setupState = useSetup({ declaration: model, widget });
  const { setup, format, asking, edited } = setupState;
  const { inputs, shown, faults } = useMemo(
    () => mend(model, setup.inputs, widget.inputs, { format, findSeries }),
    [setup.inputs, format],
  );
  const state = { ...setupState, outcome: { fields: {}, worked: shown }, last: shown };
  const root = useLiveRoot(state);
  const lighting = useLighting(root);
  const [heldLabel, hold] = useState<string>();
  const [guess, setGuess] = useState<number>();
  const asked = useLazy(() => import('../classroom/Guess.tsx'), setup.ask.length > 0);

  const { lock } = setup;
  const set = (changes: Inputs): void => {
    if (!Object.keys(changes).some((name) => lock.includes(name))) state.set({ ...inputs, ...changes });
  };
  let drawn: Drawn | undefined;
  let grips: Grip[] = [];
  try {
    drawn = draw(shown.scene, { format, set, guess });
    grips = drawn.handles?.map((handle) => gripOf(handle, { declaration: model, inputs, lock, set })) ?? [];
  } catch (error) {
    if (import.meta.env.SSR) throw error;
    drawn = undefined;
    console.error(error);
  }
  const held = grips.find(({ label }) => label === heldLabel);
  const heard = useLater(
    edited && !asking ? `${shown.goal?.met ? 'Goal met. ' : ''}${shown.sentence}` : '',
    PAUSE,
  );

  useEffect(() => quoteGuess(widget.id ?? widget.of, shown.guess), [shown.guess?.text]);
  useEffect(() => {
    if (widget.guess) watchGuess(widget.guess, setGuess);
  }, []);
  useEffect(() => {
    if (edited) setTimeout(() => document.dispatchEvent(new Event('widget-used')), STORE_AFTER);
  }, [edited]);

  return (
    <div
      ref={root}
      class={setup.present ? 'explorer presenting' : 'explorer'}
      role="group"
      aria-label={model.title}
      {...lighting}
    >
      <Notices state={state} others={faults} />
      {(setup.present || widget.look === 'embed') && !asking && <p class="picture-prompt">{model.prompt}</p>}
      {setup.ask.length > 0 && asked.module && <asked.module.Guess state={state} />}
      {asked.failed && <p class="message error">{loadFailure('Part of this link')}</p>}
      <Toolbar state={state} goal={asking ? undefined : shown.goal} held={held} />
      <div class="picture-body" hidden={asking}>
        <Guarded what="The picture" of={shown}>
          {drawn ? (
            <Stage
              drawn={drawn}
              grips={grips}
              held={held}
              description={`${model.title}. ${shown.sentence}`}
              lock={lock}
              set={set}
              onHold={({ label }) => hold(label)}
            />
          ) : (
            <Undrawn what="The picture" />
          )}
        </Guarded>
        <LiveFormula
          built={builtFormulas}
          formula={shown.formula ?? Object.keys(model.formulas)[0] ?? ''}
          slots={shown.slots}
        />
        <p class="picture-sentence">{shown.sentence}</p>
        <p class="unseen" aria-hidden={model.holdsBack && !shown.goal?.met}>
          {shown.results.map((result) => (
            <label>
              {result.label}:{' '}
              <output name={result.name} aria-live="off">
                {resultText(result, format)}
              </output>{' '}
            </label>
          ))}
        </p>
      </div>
      <p class="unseen" aria-live="polite">
        {heard}
      </p>
    </div>
  );
}
