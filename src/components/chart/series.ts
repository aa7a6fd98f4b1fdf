import * as Plot from '@observablehq/plot';
import { min, pairs, range, sort } from 'd3-array';
import type { Line, Series, XYChart } from '../../lib/worked/chart.ts';
import { canShow, type FittedAxis } from './axis.ts';
import { between, type Box, colour, type Pixel } from './space.ts';

export type Plane = { x: FittedAxis; y: FittedAxis; frame: Box; fontSize: number };
type Slice = { x: number; y1: number; y2: number };

/** A series, stacked if its layer is. A line's slices have no depth. `step` is the distance between bars. */
export type Trace = Line & { mark: 'areas' | 'bars' | 'lines'; slices: Slice[]; step: number };

/** Stacked before the chart is drawn, since the axes and the labels need the heights too. */
function stack(all: readonly Series[]): Slice[][] {
  const data = all.flatMap(({ points }, z) => {
    // Plot stacks a zero upwards, which would make a band of losses leap across the others.
    const zero = points.some(([, y]) => y < 0) && points.every(([, y]) => y <= 0) ? -Number.MIN_VALUE : 0;
    return points.filter(([x, y]) => canShow(x) && canShow(y)).map(([x, y]) => ({ x, y: y || zero, z }));
  });
  const { transform, y1, y2 } = Plot.stackY<Plot.AreaYOptions>({ x: 'x', y: 'y' });
  transform?.(data, [range(data.length)]);
  const [from, to] = [
    Plot.valueof(data, y1 as Plot.ChannelValue),
    Plot.valueof(data, y2 as Plot.ChannelValue),
  ];
  const slices = data.map(({ x, z }, k) => ({ x, z, y1: from?.[k] ?? 0, y2: to?.[k] ?? 0 }));
  return all.map((_, index) => slices.filter(({ z }) => z === index));
}

export function tracesOf({ layers, y: { log } }: XYChart): Trace[] {
  return layers.flatMap((layer): Trace[] => {
    if (!('series' in layer)) return [];
    const stacks = layer.mark === 'lines' ? [] : stack(layer.series);
    const xs = sort(new Set(stacks.flat().map(({ x }) => x)));
    const mark = xs.length === 1 ? 'bars' : layer.mark;
    const step = mark === 'bars' ? (min(pairs(xs, (a, b) => b - a)) ?? 1) : 0;
    return layer.series.map((series, index) => {
      const all = stacks[index] ?? series.points.map(([x, y]) => ({ x, y1: y, y2: y }));
      const flat = mark !== 'lines' && all.every(({ y1, y2 }) => y1 === y2);
      const shown = ({ x, y1, y2 }: Slice): boolean => canShow(x) && canShow(y1, log) && canShow(y2, log);
      return { ...series, mark, step, slices: flat ? [] : all.filter(shown) };
    });
  });
}

/** An amber dark enough for text turns muddy as a fill, so a tone may have a fill of its own. */
export const fillOf = ({ tone }: Series): string => `var(--fill-${tone}, ${colour(tone)})`;

export function seriesMarks(trace: Trace, { x, frame, fontSize }: Plane): Plot.Markish {
  const { mark, slices, step, dashed, dotted } = trace;
  const [edge, stroke, fill] = [{ x: 'x', y: 'y2' }, colour(trace.tone), fillOf(trace)];
  if (mark === 'areas')
    return [
      Plot.areaY(slices, { x: 'x', y1: 'y1', y2: 'y2', fill, className: 'band' }),
      Plot.line(slices, { ...edge, stroke, className: 'brim' }),
    ];
  if (mark === 'lines') {
    const r = Math.min(fontSize / 3.6, (frame.right - frame.left) / slices.length / 2.5);
    const spots = (dotted || slices.length === 1) && r > 1.5;
    return [
      Plot.line(slices, { ...edge, stroke, className: dashed ? 'dashed' : 'curve' }),
      spots ? Plot.dot(slices, { ...edge, r, fill: stroke, className: 'spot' }) : null,
    ];
  }
  const room = x.place(x.options.domain[0] + step) - x.options.range[0];
  const inset = Math.max(room > 14 ? room * 0.07 : room / 28 + 0.15, room / 2 - fontSize * 3);
  const sides = { x1: (at: Slice) => at.x - step / 2, x2: (at: Slice) => at.x + step / 2 };
  // A hairline parts each block from the one that it stands on.
  const insets = {
    insetLeft: inset,
    insetRight: inset,
    insetBottom: slices.some(({ y1 }) => y1 > 0) ? 0.6 : 0,
  };
  return Plot.rectY(slices, { ...sides, ...insets, y1: 'y1', y2: 'y2', fill, className: 'bars' });
}

/** A series' outer edge, or its inner one, in pixels. */
export const edgeOf = ({ slices }: Trace, { x, y }: Plane, side: 'y1' | 'y2' = 'y2'): Pixel[] =>
  slices.map((slice) => [x.place(slice.x), y.place(slice[side])]);

/** Small boxes that cover what a series draws. */
export function inkOf(trace: Trace, plane: Plane): Box[] {
  const [{ x, y }, half] = [plane, trace.step / 2];
  if (trace.mark === 'bars')
    return trace.slices.map((at) =>
      between([x.place(at.x - half), y.place(at.y1)], [x.place(at.x + half), y.place(at.y2)]),
    );
  return pairs(edgeOf(trace, plane)).flatMap(([[x1, y1], [x2, y2]]) => {
    const count = Math.ceil(Math.min(Math.abs(x2 - x1), Math.abs(y2 - y1)) / 3) || 1;
    const at = (k: number): Pixel => [x1 + ((x2 - x1) * k) / count, y1 + ((y2 - y1) * k) / count];
    return range(count).map((k) => between(at(k), at(k + 1)));
  });
}
