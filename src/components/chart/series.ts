import * as Plot from '@observablehq/plot';
import { min, pairs, range, sort } from 'd3-array';
import type { Line, Series, XYChart } from '../../lib/worked/chart.ts';
import { between, type Box, colour, type Plane } from './space.ts';

type Slice = { x: number; y1: number; y2: number };

/** A series, stacked if its layer is. A line's slices have no depth. `step` is the distance between bars. */
export type Trace = Line & { mark: 'areas' | 'bars' | 'lines'; slices: Slice[]; step: number };

/** Stacked before the chart is drawn, since the axes and the labels need the heights too. */
function stack(all: readonly Series[]): (Slice & { series: Series })[] {
  const data = all.flatMap((series) => {
    // Plot stacks a zero upwards, which would make a band of losses leap across the others.
    const zero = series.points.every(([, y]) => y <= 0) ? -Number.MIN_VALUE : 0;
    return series.points.some(([, y]) => y)
      ? series.points.map(([x, y]) => ({ x, y: y || zero, series }))
      : [];
  });
  const { transform, y1, y2 } = Plot.stackY<Plot.AreaYOptions>({ x: 'x', y: 'y' });
  transform?.(data, [range(data.length)]);
  const [from, to] = [y1, y2].map((side) => Plot.valueof(data, side as Plot.ChannelValue));
  return data.map((slice, k) => ({ ...slice, y1: from?.[k] ?? 0, y2: to?.[k] ?? 0 }));
}

/** The series that have something to draw. */
export function tracesOf({ layers }: XYChart): Trace[] {
  return layers.flatMap((layer) => {
    if (!('series' in layer)) return [];
    const stacked = layer.mark === 'lines' ? undefined : stack(layer.series);
    const xs = sort(new Set(stacked?.map(({ x }) => x)));
    const mark = xs.length === 1 ? 'bars' : layer.mark;
    const step = mark === 'bars' ? (min(pairs(xs, (a, b) => b - a)) ?? 1) : 0;
    return layer.series.flatMap((series): Trace[] => {
      const own = stacked?.filter((slice) => slice.series === series);
      const slices = own ?? series.points.map(([x, y]) => ({ x, y1: y, y2: y }));
      return slices.length ? [{ ...series, mark, step, slices }] : [];
    });
  });
}

export function seriesMarks(trace: Trace, { x, frame, fontSize }: Plane): Plot.Markish {
  const { mark, slices, step, tone, dashed, dotted } = trace;
  // An amber dark enough for text turns muddy as a fill, so a tone may have a fill of its own.
  const body = { y1: 'y1', y2: 'y2', fill: `var(--fill-${tone}, ${colour(tone)})` };
  if (mark === 'bars') {
    const room = x.place(x.options.domain[0] + step) - x.options.range[0];
    const inset = Math.max(room > 14 ? room * 0.07 : room / 28 + 0.15, room / 2 - fontSize * 3);
    const sides = { x1: (at: Slice) => at.x - step / 2, x2: (at: Slice) => at.x + step / 2, inset };
    // A hairline parts each block from the one that it stands on.
    const ends = { insetTop: 0, insetBottom: slices.some(({ y1 }) => y1 > 0) ? 0.6 : 0 };
    return Plot.rectY(slices, { ...body, ...sides, ...ends, className: 'bars' });
  }
  const r = Math.min(fontSize / 3.6, (frame.right - frame.left) / slices.length / 2.5);
  const [edge, className] = [{ x: 'x', y: 'y2' }, mark === 'areas' ? 'brim' : dashed ? 'dashed' : 'curve'];
  const hasSpots = (dotted || slices.length === 1) && r > 1.5;
  return [
    mark === 'areas' ? Plot.areaY(slices, { x: 'x', ...body, className: 'band' }) : null,
    Plot.line(slices, { ...edge, stroke: colour(tone), className }),
    hasSpots ? Plot.dot(slices, { ...edge, r, fill: colour(tone), className: 'spot' }) : null,
  ];
}

/** A series' outer edge, or its inner one, in pixels: its ends, and its height at any place across. */
export function edgeOf({ slices }: Trace, { x, y }: Plane, side: 'y1' | 'y2' = 'y2'): Edge {
  const [domain, range] = [slices.map((at) => x.place(at.x)), slices.map((at) => y.place(at[side]))];
  const [start = 0, end = 0] = [domain[0], domain.at(-1)];
  const joined = start < end && Plot.scale({ y: { type: 'linear', domain, range, clamp: true } }).apply;
  return { start, end, at: joined || (() => range[0] ?? 0) };
}
export type Edge = { start: number; end: number; at(x: number): number };

/** Small boxes that cover an edge. */
export const inkOf = ({ start, end, at }: Edge): Box[] =>
  pairs([...range(start, end, 3), end], (from, to) => between([from, at(from)], [to, at(to)]));
