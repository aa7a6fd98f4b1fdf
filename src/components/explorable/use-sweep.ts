import type { DOMAttributes } from 'preact';
import { useRef } from 'preact/hooks';
import type { Point } from '../../lib/worked/chart.ts';
import { type Grip, nearestStop, sweptGrip, tappedGrip } from './grip.ts';
import type { Drawn } from './view.ts';

interface Options extends Pick<Drawn, 'stroke'> {
  grips: readonly Grip[];
  pointAt(event: MouseEvent): Point;
  onHold(grip: Grip): void;
}

/** How far a pointer must go before it is dragging, and not tapping. */
const SLOP = 6;

/** A tap or a drag on the picture itself, away from any knob. Returns handlers for it. */
export function useSweep({ grips, stroke, pointAt, onHold }: Options): DOMAttributes<SVGSVGElement> {
  const press = useRef<{ from: Point; label?: string; knob?: Point }>();
  return {
    onPointerDown: (event) => (press.current = { from: pointAt(event) }),

    onPointerMove(event) {
      const [pressed, to] = [press.current, pointAt(event)];
      if (!event.buttons) press.current = undefined;
      if (!pressed || !event.buttons) return;
      const [dx, dy] = [to[0] - pressed.from[0], to[1] - pressed.from[1]];
      const isSideways = Math.abs(dx) > Math.max(SLOP, stroke ? 0 : Math.abs(dy));
      if (stroke) {
        // A finger that sets off up or down is scrolling, and must leave no mark.
        if (!isSideways) return;
        stroke(pressed.from, to);
        pressed.from = to;
        return;
      }
      let grip = grips.find(({ label }) => label === pressed.label);
      if (!grip && (isSideways || (Math.abs(dy) > SLOP && event.pointerType === 'mouse'))) {
        grip = sweptGrip(grips, pressed.from, isSideways ? 'x' : 'y');
        if (!grip) return;
        Object.assign(pressed, { label: grip.label, knob: grip.place(grip.value) });
        event.currentTarget.setPointerCapture(event.pointerId);
        onHold(grip);
      }
      if (pressed.knob) grip?.moveTo(nearestStop(grip, [pressed.knob[0] + dx, pressed.knob[1] + dy]));
    },

    onClick(event) {
      // A mouse clicks at the end of a drag too.
      if (press.current?.knob) return;
      const point = pointAt(event);
      const grip = tappedGrip(grips, point);
      if (!grip) return stroke?.(point, point);
      onHold(grip);
      grip.moveTo(nearestStop(grip, point));
    },
  };
}
