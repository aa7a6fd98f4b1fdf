// A series is named where the eye finds it: at its end in the margin, or else in or along it.
import * as Plot from '@observablehq/plot';
import { range, sort, sum } from 'd3-array';
import { edgeOf, inkOf, type Plane, type Trace } from './series.ts';
import { beside, claim, colour, overlap, pixels, write } from './space.ts';
import type { Label, Pixel, Space } from './space.ts';
import { type Block, wrap, wrappings } from './text.ts';

// prettier-ignore
const CORNERS = [[-1, -1], [1, -1], [-1, 1], [1, 1]] as const;

/** The path's y where it first passes x, or NaN. */
export function heightAt(path: readonly Pixel[], x: number): number {
  const index = path.findIndex((point) => point[0] >= x);
  const [from, to] = [path[index - 1], path[index]];
  if (!to || !from) return to?.[0] === x ? to[1] : NaN;
  return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
}

/** Places along a series, from its end back to its start. */
function stations(edge: Pixel[]): Pixel[] {
  const [start = 0, end = 0] = [edge[0]?.[0], edge.at(-1)?.[0]];
  return range(21)
    .map((step) => end - ((end - start) * step) / 20)
    .map((x) => [x, heightAt(edge, x)]);
}

/** Wherever a band is deep enough to hold the block. */
function inBand(edge: Pixel[], base: Pixel[], block: Block): Label[] {
  return stations(edge).flatMap(([x]) => {
    const sides = [x - block.width - 9, x - 6].map((at) => [heightAt(edge, at), heightAt(base, at)]);
    const top = Math.max(...sides.map((side) => Math.min(...side)));
    const bottom = Math.min(...sides.map((side) => Math.max(...side)));
    return bottom - top >= block.height + 2 ? beside(block, [x, (top + bottom) / 2], [-1, 0], 6) : [];
  });
}

/** A name inside its band, or else along its line. Undefined if there is no clear place. */
export function nameInside(trace: Trace, all: Trace[], plane: Plane, space: Space): Plot.Markish {
  const [{ frame, fontSize }, edge] = [plane, edgeOf(trace, plane)];
  const blocks = wrappings(trace.label, fontSize, (frame.right - frame.left) * 0.7);
  const within =
    trace.mark === 'areas' ? blocks.flatMap((block) => inBand(edge, edgeOf(trace, plane, 'y1'), block)) : [];
  const inside = claim(space, within, true);
  if (inside) return write(inside, 'plain-name', trace.tone);
  if (trace.mark === 'bars' || (trace.mark === 'areas' && all.length > 1)) return undefined;
  // A name that is close to two lines could belong to either.
  const rivals = all.flatMap((other) => (other === trace ? [] : inkOf(other, plane)));
  const along = blocks
    .flatMap((block) => stations(edge).flatMap((at) => CORNERS.map((way) => beside(block, at, way, 5))))
    .filter(
      (choice) => choice.top > frame.top - fontSize && !rivals.some((box) => overlap(box, choice, 8, 9)),
    );
  return write(claim(space, along, true), 'name', trace.tone) ?? undefined;
}

export const marginBlock = ({ label }: Trace, fontSize: number): Block =>
  wrap(label, fontSize, fontSize * 9, 3);

/** Names in the right margin, moved apart as little as they need. Undefined if they cannot all fit. */
export function nameInMargin(traces: Trace[], plane: Plane, space: Space): Plot.Markish {
  const { frame, fontSize } = plane;
  const ends = traces.map((trace) => {
    const { x = 0, y1 = 0, y2 = 0 } = trace.slices.at(-1) ?? {};
    const [block, level] = [marginBlock(trace, fontSize), (plane.y.place(y1) + plane.y.place(y2)) / 2];
    const end = Math.min(plane.x.place(x + trace.step / 2), plane.x.place(x) + fontSize * 3);
    return { tone: trace.tone, block, end, level, y: level, half: block.height / 2 + 1.5 };
  });
  const rows = sort(ends.reverse(), ({ level }) => level);
  let [top, bottom] = [frame.top - fontSize * 0.7, frame.bottom + fontSize * 0.4];
  if (sum(rows, ({ half }) => half * 2) > bottom - top) return undefined;
  for (const row of rows) top = (row.y = Math.max(row.y, top + row.half)) + row.half;
  for (const row of rows.reverse()) bottom = (row.y = Math.min(row.y, bottom - row.half)) - row.half;
  return rows.map(({ tone, block, end, level, y }) => {
    const label = beside(block, [frame.right, y], [1, 0], fontSize);
    const leader = { x1: pixels(end + 2), y1: pixels(level), x2: pixels(label.left - 2), y2: pixels(y) };
    space.taken.push(label);
    return [
      write(label, 'name', tone),
      Math.abs(y - level) > 4 || frame.right - end > fontSize
        ? Plot.link([0], { ...leader, stroke: colour(tone), strokeOpacity: 0.6 })
        : null,
    ];
  });
}
