import type { Declaration } from '../../lib/declaration/declaration.ts';
import { current, type Inputs, type Slider } from '../../lib/declaration/field.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { clamp, path } from './geometry.ts';
import type { Handle } from './view.ts';

/** A view's handle, joined to its field. */
export interface Grip extends Handle {
  label: string;
  value: number;
  /** Every value that it can be moved to, in order. A link may put it between them, or beyond. */
  stops: readonly number[];
  locked: boolean;
  moveTo(value: number): void;
}

interface Fields {
  declaration: Declaration;
  inputs: Inputs;
  lock: readonly string[];
  set(changes: Inputs): void;
}

const listed = new Map<string, readonly number[]>();

/** Remembered, since every redraw asks again. */
function stopsOf(range: Slider): readonly number[] {
  const [least, most, step] = range;
  const stops =
    listed.get(range.join()) ??
    Array.from({ length: Math.round((most - least) / step) + 1 }, (_, index) =>
      Number((least + index * step).toFixed(6)),
    );
  listed.set(range.join(), stops);
  return stops;
}

export function gripOf(handle: Handle, { declaration, inputs, lock, set }: Fields): Grip {
  const field = declaration.fields[handle.field];
  const range = handle.range ?? current(field?.slider, inputs);
  const stops = handle.stops ?? (range && stopsOf(range));
  if (!field || !stops)
    throw new Error(`The handle "${handle.field}" needs a field of ${declaration.id} with a slider.`);
  const value = handle.value ?? Number(inputs[handle.field]);
  const locked = lock.includes(handle.field);
  return {
    ...handle,
    value,
    locked,
    label: handle.label ?? current(field.label, inputs),
    stops,
    moveTo(next) {
      if (next !== value && !locked) set(handle.sets?.(next) ?? { [handle.field]: String(next) });
    },
  };
}

function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  const measures = items.map(measure);
  return items[measures.indexOf(Math.min(...measures))];
}

/** The stop that stands nearest to a point, along the handle's own direction. */
export function nearestStop({ stops, place, axis, slanted, value }: Grip, point: Point): number {
  const along = axis === 'x' ? 0 : 1;
  const gap = (at: Point): number =>
    slanted ? Math.hypot(at[0] - point[0], at[1] - point[1]) : Math.abs(at[along] - point[along]);
  return least(stops, (stop) => gap(place(stop))) ?? value;
}

/** The value so many stops on, or back if `by` is negative. */
export function stepped({ stops, value }: Grip, by: number): number {
  const ahead =
    by > 0 ? stops.filter((stop) => stop > value) : stops.filter((stop) => stop < value).reverse();
  return ahead[clamp(Math.abs(by), 1, ahead.length) - 1] ?? value;
}

/** The line that a handle moves along, where that is straight. A bent one would look like part of the picture. */
export function straightTrack({ stops, place, axis }: Grip): string | undefined {
  const [first, last] = [place(stops[0] ?? 0), place(stops[stops.length - 1] ?? 0)];
  const across = axis === 'x' ? 1 : 0;
  return first[across] === last[across] ? path([first, last]) : undefined;
}

/** How far from a handle's track a tap still counts. */
const REACH = 26;

/** The handle whose track a tap was on, if any. */
export function tappedGrip(grips: readonly Grip[], point: Point): Grip | undefined {
  const gap = (grip: Grip): number => {
    const [x, y] = grip.place(nearestStop(grip, point));
    return Math.hypot(x - point[0], y - point[1]);
  };
  const nearest = least(grips, gap);
  return nearest && gap(nearest) <= REACH ? nearest : undefined;
}

/** The handle that a drag across the picture takes with it: the nearest of those that run its way. */
export function sweptGrip(grips: readonly Grip[], [x, y]: Point, way: Grip['axis']): Grip | undefined {
  return least(
    grips.filter(({ axis, slanted }) => axis === way || slanted),
    ({ place, value }) => Math.hypot(place(value)[0] - x, place(value)[1] - y),
  );
}
