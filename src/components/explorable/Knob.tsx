import type { CSSProperties, JSX, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';
import type { Point } from '../../lib/worked/chart.ts';
import { type Grip, nearestStop, stepped } from './grip.ts';

interface Props {
  grip: Grip;
  /** Places an element over a point of the picture. */
  over(point: Point): CSSProperties;
  /** Where a pointer is, in the picture's units. */
  pointAt(event: MouseEvent): Point;
  onHold(): void;
}

const KEYS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
};

/** The thing that a finger, a mouse or the arrow keys move. */
export function Knob({ grip, over, pointAt, onHold }: Props): JSX.Element {
  const { stops, value, axis } = grip;
  const [first = value, last = value] = [stops[0], stops[stops.length - 1]];
  // From the pointer to the knob's centre, so that it does not jump when it is picked up by its edge.
  const offset = useRef<Point>([0, 0]);

  function pickUp(event: TargetedPointerEvent<HTMLElement>): void {
    const [[x, y], [knobX, knobY]] = [pointAt(event), grip.place(value)];
    offset.current = [knobX - x, knobY - y];
    event.currentTarget.setPointerCapture(event.pointerId);
    onHold();
  }

  function drag(event: TargetedPointerEvent<HTMLElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [x, y] = pointAt(event);
    grip.moveTo(nearestStop(grip, [x + offset.current[0], y + offset.current[1]]));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const swapped = grip.backwards && (axis === 'x' ? /Left|Right/ : /Arrow[UD]/).test(event.key);
    const by = (KEYS[event.key] ?? 0) * (swapped ? -1 : 1);
    const next = by ? stepped(grip, by) : { Home: first, End: last }[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    grip.moveTo(next);
  }

  const dragged = { onPointerDown: pickUp, onPointerMove: drag };

  return (
    <>
      {grip.object && <div class={`grabbed along-${axis}`} style={over(grip.object)} {...dragged} />}
      <div
        class={`knob ${grip.slanted ? 'slanted' : `along-${axis}`} tone-${grip.tone} needs-script`}
        style={over(grip.place(value))}
        role="slider"
        tabIndex={0}
        aria-label={grip.label}
        aria-orientation={axis === 'x' ? 'horizontal' : 'vertical'}
        aria-valuemin={Math.min(first, value)}
        aria-valuemax={Math.max(last, value)}
        aria-valuenow={value}
        aria-valuetext={grip.words}
        aria-disabled={grip.locked || undefined}
        data-part={grip.part}
        {...dragged}
        onKeyDown={onKeyDown}
        onFocus={onHold}
      >
        <span>{grip.text}</span>
      </div>
    </>
  );
}
