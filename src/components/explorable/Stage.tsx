import type { CSSProperties, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Inputs } from '../../lib/declaration/field.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Knobs } from './axes.tsx';
import { clamp } from './geometry.ts';
import { type Grip, straightTrack } from './grip.ts';
import { Knob } from './Knob.tsx';
import { useSweep } from './use-sweep.ts';
import { type Drawn, WIDTH } from './view.ts';

interface Props {
  drawn: Drawn;
  grips: readonly Grip[];
  /** The one that was touched last. */
  held?: Grip;
  description: string;
  lock: readonly string[];
  set(changes: Inputs): void;
  onHold(grip: Grip): void;
}

/** A picture, with its handles and switches laid over it as HTML, where they keep a finger's size at any scale. */
export function Stage({ drawn, grips, held, description, lock, set, onHold }: Props): JSX.Element {
  const { height, picture, switches = [], stroke } = drawn;
  const stage = useRef<HTMLDivElement>(null);
  const percent = (share: number): string => `${(clamp(share, 0, 1) * 100).toFixed(2)}%`;
  const over = ([x, y]: Point): CSSProperties => ({ left: percent(x / WIDTH), top: percent(y / height) });

  // A handle with words on it runs along an axis, whose numbers a track would strike through.
  const track = held && !held.text && straightTrack(held);

  function pointAt({ clientX, clientY }: MouseEvent): Point {
    const { left = 0, top = 0, width = WIDTH } = stage.current?.getBoundingClientRect() ?? {};
    return [((clientX - left) * WIDTH) / width, ((clientY - top) * WIDTH) / width];
  }

  const sweep = useSweep({ grips, stroke, pointAt, onHold });

  return (
    <div ref={stage} class="picture-stage" style={{ '--shape': (WIDTH / height).toFixed(4) }}>
      <svg
        class={stroke ? 'picture drawable' : 'picture'}
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={description}
        {...sweep}
      >
        {track && <path class={`line track tone-${held?.tone}`} d={track} />}
        <Knobs.Provider value={grips.map(({ place, value, text }) => ({ at: place(value), text }))}>
          <g>{picture}</g>
        </Knobs.Provider>
      </svg>
      {drawn.controls?.(over, lock)}
      {switches.map(({ text, label, at, width, sets, pressed, tone = 'total' }, index) => {
        const locked = Object.keys(sets).some((name) => lock.includes(name));
        return (
          <button
            key={index}
            type="button"
            class={`picture-switch tone-${tone}`}
            style={{ ...over(at), width: percent(width / WIDTH) }}
            aria-label={label}
            aria-pressed={pressed}
            aria-disabled={locked || undefined}
            onClick={() => locked || set(sets)}
          >
            <span>{text}</span>
          </button>
        );
      })}
      {grips.map((grip) => (
        <Knob key={grip.label} grip={grip} over={over} pointAt={pointAt} onHold={() => onHold(grip)} />
      ))}
    </div>
  );
}
