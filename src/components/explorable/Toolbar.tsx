import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Shown } from '../../lib/explorables/common/explorable.ts';
import type { WidgetState } from '../widget/use-outcome.ts';
import { type Grip, stepped } from './grip.ts';
import { PictureMenu } from './PictureMenu.tsx';

function LeaveProjector({ state }: { state: WidgetState }): JSX.Element {
  const leave = (): void => state.change({ present: false });
  useEffect(() => {
    const onKeyDown = ({ key }: KeyboardEvent): unknown => key === 'Escape' && leave();
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });
  return (
    <span class="leave">
      <button type="button" class="quiet" onClick={state.reset}>
        Reset
      </button>
      <button type="button" class="quiet" onClick={leave}>
        Leave projector mode (Esc)
      </button>
    </span>
  );
}

/** Milliseconds that a reader must rest on a goal for it to be remembered. Sweeping past it is not finding it. */
const REST = 500;

function Goal({
  text,
  met,
  of,
  cleared,
}: NonNullable<Shown['goal']> & { of: string; cleared: boolean }): JSX.Element {
  const [found, setFound] = useState<string>();
  useEffect(() => {
    if (cleared) setFound(undefined);
    const timer = met ? setTimeout(() => setFound(text), REST) : undefined;
    return () => clearTimeout(timer);
  }, [met, text, cleared]);
  // A moment on the goal is enough for this, or whoever overshoots would read on with a gap in the lesson.
  useEffect(() => {
    if (met) document.querySelector(`[data-found-in="${of}"]`)?.classList.remove('veiled');
  }, [met]);
  const [look, word] = met
    ? ['met', 'Done:']
    : found === text
      ? ['kept', 'Goal, met earlier:']
      : ['', 'Goal:'];
  return (
    <p class={`goal ${look} needs-script`}>
      <span>
        <b>{word}</b> {text}
      </span>
    </p>
  );
}

interface Props extends Pick<Shown, 'goal'> {
  state: WidgetState;
  held?: Grip;
}

/** The goal, a step either way for the handle last touched, and the menu. */
export function Toolbar({ state, goal, held }: Props): JSX.Element {
  const step = (grip: Grip, by: number, mark: string): JSX.Element => (
    <button
      type="button"
      class={`step tone-${grip.tone}`}
      aria-label={`${grip.label}: one step ${by > 0 ? 'up' : 'down'}`}
      aria-disabled={stepped(grip, by) === grip.value || grip.locked}
      onClick={() => grip.moveTo(stepped(grip, by))}
    >
      {mark}
    </button>
  );
  return (
    <div class="picture-toolbar">
      {goal && <Goal {...goal} of={state.widget.of} cleared={state.setup.inputs === state.built.inputs} />}
      <span class="steppers needs-script">
        {held && step(held, held.backwards ? 1 : -1, held.axis === 'x' ? '←' : '↓')}
        {held && step(held, held.backwards ? -1 : 1, held.axis === 'x' ? '→' : '↑')}
      </span>
      {state.setup.present ? <LeaveProjector state={state} /> : <PictureMenu state={state} />}
    </div>
  );
}
