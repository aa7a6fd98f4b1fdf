// A series is named where the eye finds it: in or along it, or else at its end in the margin.
import * as Plot from '@observablehq/plot';
import { range, sort } from 'd3-array';
import type { Canvas } from './axis.ts';
import { type Edge, edgeOf, inkOf, type Trace } from './series.ts';
import { beside, claim, colour, type Label, overlap, pixels, type Plane, write } from './space.ts';
import { type Block, LINE_HEIGHT, textWidth, wrap, wrappings } from './text.ts';

// prettier-ignore
const CORNERS = [[-1, -1], [1, -1], [-1, 1], [1, 1]] as const;

/** Places along a series, from its end back to its start. */
const stations = ({ start, end }: Edge): number[] => range(21).map((k) => end - ((end - start) * k) / 20);

/** Wherever a band is deep enough to hold the block. */
function inBand(edge: Edge, base: Edge, block: Block): Label[] {
  return stations(edge).flatMap((x) => {
    const sides = [x - block.width - 9, x - 6].map((at) => [edge.at(at), base.at(at)]);
    const top = Math.max(...sides.map((side) => Math.min(...side)));
    const bottom = Math.min(...sides.map((side) => Math.max(...side)));
    return bottom - top >= block.height + 2 ? beside(block, [x, (top + bottom) / 2], [-1, 0], 6) : [];
  });
}

/** A name inside its band, or else along its line. Null if there is no clear place. */
export function nameInside(trace: Trace, all: Trace[], plane: Plane): Plot.Markish {
  const [{ frame, fontSize }, edge, base] = [plane, edgeOf(trace, plane), edgeOf(trace, plane, 'y1')];
  const blocks = wrappings(trace.label, fontSize, (frame.right - frame.left) * 0.7);
  const within = trace.mark === 'areas' ? blocks.flatMap((block) => inBand(edge, base, block)) : [];
  const inside = claim(plane, within, true);
  if (inside || (trace.mark === 'areas' && all.length > 1)) return write(inside, 'plain-name', trace.tone);
  // A name that is close to two lines could belong to either.
  const rivals = all.flatMap((other) => (other === trace ? [] : inkOf(edgeOf(other, plane))));
  const spots = stations(edge).map((x) => [x, edge.at(x)] as const);
  const along = blocks
    .flatMap((block) => spots.flatMap((spot) => CORNERS.map((way) => beside(block, spot, way, 5))))
    .filter((label) => label.top > frame.top - fontSize && !rivals.some((box) => overlap(box, label, 8, 9)));
  return write(claim(plane, along, true), 'name', trace.tone);
}

type Named = Trace & { block: Block };

/** Names as the margin holds them: narrow on a narrow chart, and short enough for all to fit its height. */
export function marginNames(all: Trace[], { width, height, fontSize }: Canvas): Named[] {
  // A number stays with the word before it, as in "Scenario 2".
  const words = all.flatMap(({ label }) => label.split(/ (?=\D)/).map((word) => textWidth(word, fontSize)));
  const room = Math.min(fontSize * 9, width / 3, Math.max(width / 5, fontSize * 5.6, ...words));
  const mostLines = Math.floor(((height / fontSize - 5) / all.length - 0.5) / LINE_HEIGHT);
  return all.map((trace) => ({ ...trace, block: wrap(trace.label, fontSize, room, Math.max(1, mostLines)) }));
}

/** Names in the right margin, moved apart as little as they need, with a leader to any series that is far off. */
export function nameInMargin(names: Named[], plane: Plane): Plot.Markish {
  const { frame, fontSize } = plane;
  const ends = names.map(({ slices, step, tone, block }) => {
    const { x = 0, y1 = 0, y2 = 0 } = slices.at(-1) ?? {};
    const level = (plane.y.place(y1) + plane.y.place(y2)) / 2;
    const end = Math.min(plane.x.place(x + step / 2), plane.x.place(x) + fontSize * 3);
    return { tone, block, end, level, y: level, half: block.height / 2 + fontSize / 4 };
  });
  const rows = sort(ends.reverse(), ({ level }) => level);
  let [top, bottom] = [frame.top - fontSize * 0.7, frame.bottom + fontSize * 0.2];
  for (const row of rows) top = (row.y = Math.max(row.y, top + row.half)) + row.half;
  for (const row of rows.reverse()) bottom = (row.y = Math.min(row.y, bottom - row.half)) - row.half;
  return rows.map(({ tone, block, end, level, y }) => {
    const label = beside(block, [frame.right, y], [1, 0], fontSize);
    const path = { x: pixels(end + 2, label.left - 2), y: pixels(level, y) };
    const leader = Plot.line([0, 1], { ...path, stroke: colour(tone), className: 'leader' });
    const isFar = Math.abs(y - level) > 4 || frame.right - end > fontSize;
    return label.top < 0 ? null : [write(label, 'name', tone), isFar ? leader : null];
  });
}
