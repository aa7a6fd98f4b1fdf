import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Point } from '../../lib/worked/chart.ts';

export type Scale = (value: Numeric) => number;

const tenths = (value: number): number => Math.round(value * 10) / 10;

/** Maps `from`…`to` evenly onto `start`…`end`. */
export function scale([from, to]: Point, [start, end]: Point): Scale {
  return (value) => tenths(start + ((Number(value) - from) / (to - from)) * (end - start));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function path(points: readonly Point[]): string {
  return points.map(([x, y], index) => `${index ? 'L' : 'M'}${tenths(x)} ${tenths(y)}`).join('');
}

/** Joins the library's values at 0, 1, 2… smoothly, for drawing a curve and for placing things on it. */
export function between(values: readonly Numeric[]): (at: number) => number {
  const known = values.map(Number);
  return (at) => {
    const index = clamp(Math.floor(at), 0, known.length - 2);
    const [before = 0, after = 0] = known.slice(index, index + 2);
    return before > 0 && after > 0
      ? before * (after / before) ** (at - index)
      : before + (after - before) * (at - index);
  };
}

/** The path of a function between two values of x. */
export function trace(of: (at: number) => number, [from, to]: Point, x: Scale, y: Scale): string {
  const STRETCHES = 48;
  const ats = Array.from({ length: STRETCHES + 1 }, (_, index) => from + ((to - from) * index) / STRETCHES);
  return path(ats.map((at) => [x(at), y(of(at))]));
}

/** Heights for labels that want to stand at `wanted`, from the lowest up, moved up to keep `room` between them. */
export function spaced(wanted: readonly number[], room: number): number[] {
  let last = Infinity;
  return wanted.map((at) => (last = Math.min(at, last - room)));
}
