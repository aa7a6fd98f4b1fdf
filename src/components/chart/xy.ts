import * as Plot from '@observablehq/plot';
import type { Point, XYChart } from '../../lib/worked/chart.ts';
import { BOTTOM_AXIS, bottomAxis, type Canvas, fitAxis } from './axis.ts';
import { marginNames, nameInMargin, nameInside } from './names.ts';
import { annotate } from './notes.ts';
import { edgeOf, inkOf, seriesMarks, type Trace, tracesOf } from './series.ts';
import { beside, between, claim, type Label, overlap, type Plane, write } from './space.ts';
import { textWidth, wrap } from './text.ts';

// prettier-ignore
const SIDES = [[0, 1], [0, -1], [1, -1], [1, 1]] as const;

/** The points that the axes must reach. NaN stands for "any". */
function reach({ layers }: XYChart, traces: Trace[]): Point[] {
  const corners = traces.flatMap(({ slices, step }) =>
    slices.flatMap(({ x, y1, y2 }) => [y1, y2].map((y, side): Point => [x + (side - 0.5) * step, y])),
  );
  const annotated = layers.flatMap((layer): Point[] => {
    if (layer.mark === 'rule') return [layer.axis === 'x' ? [layer.at, NaN] : [NaN, layer.at]];
    if (layer.mark === 'dots') return layer.dots.map(({ at }) => at);
    return layer.mark === 'arrows' ? layer.arrows.flatMap(({ from, to }) => [from, to]) : [];
  });
  return [...corners, ...annotated];
}

/** A timeline's ticks stand by its line, on whichever side has no arrow. Its last period comes first. */
function timelineAxis({ x: axis }: XYChart, plane: Plane): Plot.Markish {
  const [{ x, y, fontSize }, end] = [plane, plane.x.options.domain[1]];
  const ticks = new Set([...(axis.kind === 'count' && Number.isInteger(end) ? [end] : []), ...x.ticks]);
  const dots = Plot.dotX(x.ticks, { y: () => 0, r: fontSize / 8, fill: 'var(--edge)' });
  const labels = [...ticks].map((at) =>
    SIDES.map((way) => beside(wrap(x.write(at), fontSize), [x.place(at), y.place(0)], way, 5)),
  );
  const [[last] = []] = labels;
  const clear = labels.filter(([below], k) => !k || !below || !last || !overlap(below, last, 5));
  return [dots, clear.map((choices) => write(claim(plane, choices), 'note'))];
}

/** Fits both axes round the data, under a title and beside a right margin that is kept for names. */
function layOut(chart: XYChart, traces: Trace[], canvas: Canvas, margin: number): Plane & { title: Label } {
  const [{ width, height, fontSize }, { hidden, label }] = [canvas, chart.y];
  const points = reach(chart, traces);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const log = chart.y.log && !ys.some((y) => y < 1e-300);
  const heading = wrap(hidden ? '' : log ? `${label} (log scale)` : label, fontSize, width);
  const [top, bottom] = [heading.height + fontSize * (hidden ? 1.8 : 1.2), height - fontSize * BOTTOM_AXIS];
  const y = fitAxis({ ...chart.y, log }, log ? ys : [0, ...ys], [bottom, top], canvas);

  const widest = Math.max(0, ...y.ticks.map((at) => textWidth(y.write(at), fontSize)));
  const left = hidden ? fontSize * 2 : Math.min(widest + 7, width / 2);
  const end = width - Math.max(margin, fontSize * (hidden ? 2.4 : 0.6));
  // Bars that stand at whole numbers have nothing at −0.5.
  const counted = chart.x.kind === 'number' && traces.some(({ step }) => step >= 1 && step % 1 === 0);
  const x = fitAxis(counted ? { ...chart.x, kind: 'count' } : chart.x, xs, [left, end], canvas);
  const [title, frame] = [beside(heading, [0, 0], [1, 1]), { left, top, right: x.options.range[1], bottom }];
  const right = margin ? frame.right + fontSize - 2 : width;
  const bounds = between([hidden ? 0 : left, 0], [right, bottom + (hidden ? fontSize * 1.8 : 0)]);
  return { x, y, fontSize, frame, title, bounds, taken: [title], ink: [{ ...frame, top: bottom - 2 }] };
}

/** A wide chart, or one with bars, names its series in the margin. So does one that is too `crowded` inside. */
export function declareXY(chart: XYChart, canvas: Canvas, crowded = false): Plot.PlotOptions {
  const [{ width, height, fontSize }, traces] = [canvas, tracesOf(chart)];
  // The axis's title names a series of the same name, unless that is one line among others.
  const isTitled = ({ label, mark }: Trace): boolean =>
    label === chart.y.label && (mark !== 'lines' || !traces[1]);
  const named = traces.filter((trace) => trace.label.trim() && !isTitled(trace));
  const hasBars = traces.some(({ mark }) => mark === 'bars');
  const hasMargin = crowded || hasBars || width >= fontSize * 40;
  const names = marginNames(named, canvas);
  const margin = hasMargin ? Math.max(0, ...names.map(({ block }) => block.width + fontSize)) : 0;
  const plane = layOut(chart, traces, canvas, margin);
  const { x, y, title, frame } = plane;
  plane.ink.push(...traces.flatMap((trace) => inkOf(edgeOf(trace, plane))));

  const notes = annotate(chart, plane);
  const endsAtMargin = (trace: Trace): boolean =>
    hasBars || (hasMargin && edgeOf(trace, plane).end > frame.right - 12);
  const inside = named.map((trace) => (endsAtMargin(trace) ? null : nameInside(trace, traces, plane)));
  const outside = names.filter((_, index) => !inside[index]);
  if (outside.length && !hasMargin) return declareXY(chart, canvas, true);

  // Given `tickFormat`, Plot would leave some of a log axis's labels blank.
  const yAxis = { text: y.write, tickSize: 0, tickPadding: 6, label: null, fill: 'var(--tone-muted)' };
  const marks = [
    chart.y.hidden ? null : [Plot.gridY(y.ticks, { className: 'gridline' }), Plot.axisY(y.ticks, yAxis)],
    traces.map((trace) => seriesMarks(trace, plane)),
    Plot.ruleY([Math.max(0, y.options.domain[0])], { className: 'baseline' }),
    bottomAxis(chart.x, chart.y.hidden ? { ...x, ticks: [] } : x, canvas),
    [write(title, 'note'), nameInMargin(outside, plane), notes, inside],
    chart.y.hidden ? timelineAxis(chart, plane) : null,
  ];
  const sides = { marginLeft: frame.left, marginRight: width - frame.right };
  const ends = { marginTop: frame.top, marginBottom: height - frame.bottom };
  return { ...sides, ...ends, x: x.options, y: y.options, length: { type: 'identity' }, marks };
}
