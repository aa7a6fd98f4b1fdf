import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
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

interface Props extends Pick<Shown, 'goal'> {
  state: WidgetState;
  held?: Grip;
}

/** The goal, a step either way for the handle last touched, and the menu. */
export function Foot({ state, goal, held }: Props): JSX.Element {
  const step = (grip: Grip, by: number, mark: string, word: string): JSX.Element => (
    <button
      type="button"
      class={`step tone-${grip.tone}`}
      aria-label={`${grip.label}: one step ${word}`}
      aria-disabled={stepped(grip, by) === grip.value || grip.locked}
      onClick={() => grip.moveTo(stepped(grip, by))}
    >
      {mark}
    </button>
  );
  return (
    <div class="picture-foot">
      {goal && (
        <p class={goal.met ? 'goal met needs-script' : 'goal needs-script'}>
          <span>
            <b>{goal.met ? 'Done:' : 'Goal:'}</b> {goal.text}
          </span>
        </p>
      )}
      <span class="steppers needs-script">
        {held && step(held, -1, '−', 'down')}
        {held && step(held, 1, '+', 'up')}
      </span>
      {state.setup.present ? <LeaveProjector state={state} /> : <PictureMenu state={state} />}
    </div>
  );
}
