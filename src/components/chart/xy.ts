import * as Plot from '@observablehq/plot';
import type { Point, XYChart } from '../../lib/worked/chart.ts';
import { BOTTOM_AXIS, bottomAxis, type Canvas, fitAcross, fitAxis } from './axis.ts';
import { legendOf, wearSymbols } from './legend.ts';
import { marginBlock, nameInMargin, nameInside } from './names.ts';
import { annotate } from './notes.ts';
import { inkOf, type Plane, seriesMarks, type Trace, tracesOf } from './series.ts';
import { beside, between, claim, overlap, type Space, write } from './space.ts';
import { textWidth, wrap } from './text.ts';

/** The least width, in ems, that can spare a margin for the names of series. */
const WIDE = 40;
// prettier-ignore
const SIDES = [[0, 1], [0, -1], [1, -1], [1, 1]] as const;

/** The points that the axes must reach. NaN stands for "any". */
function reach({ layers }: XYChart, traces: Trace[]): Point[] {
  const corners = traces.flatMap(({ slices, step }) =>
    slices.flatMap(({ x, y1, y2 }) => [y1, y2].map((y, side): Point => [x + (side - 0.5) * step, y])),
  );
  return corners.concat(
    layers.flatMap((layer): Point[] => {
      if (layer.mark === 'rule') return [layer.axis === 'x' ? [layer.at, NaN] : [NaN, layer.at]];
      if (layer.mark === 'dots') return layer.dots.map(({ at }) => at);
      return layer.mark === 'arrows' ? layer.arrows.flatMap(({ from, to }) => [from, to]) : [];
    }),
  );
}

/** A timeline's ticks stand by its line, on whichever side has no arrow. Its last period comes first. */
function timelineAxis({ x: axis }: XYChart, { x, y, fontSize }: Plane, space: Space): Plot.Markish {
  const end = x.options.domain[1];
  const ticks = new Set([...(axis.kind === 'count' && Number.isInteger(end) ? [end] : []), ...x.ticks]);
  const marks = Plot.dot(x.ticks, {
    x: x.ticks,
    y: x.ticks.map(() => 0),
    r: fontSize / 8,
    fill: 'var(--edge)',
  });
  const labels = [...ticks].map((at) =>
    SIDES.map((way) => beside(wrap(x.write(at), fontSize), [x.place(at), y.place(0)], way, 5)),
  );
  const [[last] = []] = labels;
  const clear = labels.filter(([below], k) => !k || !below || !last || !overlap(below, last, 5));
  return [marks, clear.map((choices) => write(claim(space, choices), 'note'))];
}

/** The chart with one way of naming its series. Undefined if a name finds no place. */
function declare(
  chart: XYChart,
  traces: Trace[],
  canvas: Canvas,
  naming: string,
): Plot.PlotOptions | undefined {
  const { width, height, fontSize } = canvas;
  const { hidden, log, label } = chart.y;
  const legend = naming === 'legend' ? legendOf(traces, canvas) : { marks: null, height: 0 };
  const heading = wrap(hidden ? '' : log ? `${label} (log scale)` : label, fontSize, width);
  const title = beside(heading, [0, legend.height], [1, 1]);
  const [top, bottom] = [title.bottom + fontSize * (hidden ? 1.8 : 1.2), height - fontSize * BOTTOM_AXIS];
  const points = reach(chart, traces);
  const y = fitAxis(chart.y, [0, ...points.map(([, y]) => y)], [bottom, top], canvas);

  const widest = Math.max(0, ...y.ticks.map((at) => textWidth(y.write(at), fontSize)));
  const left = hidden ? fontSize * 2 : Math.min(widest + 7, width / 2);
  const names =
    naming === 'margin' ? traces.map((trace) => marginBlock(trace, fontSize).width + fontSize) : [];
  const xs = points.map(([x]) => x);
  const margin = Math.max(fontSize * (hidden ? 2.4 : 0.6), ...names);
  // Bars that stand at whole numbers have nothing at −0.5.
  const counted = chart.x.kind === 'number' && traces.some(({ step }) => step >= 1 && step % 1 === 0);
  const x = fitAcross(counted ? { ...chart.x, kind: 'count' } : chart.x, xs, [left, width - margin], canvas);
  const right = x.options.range[1];
  const plane = { x, y, fontSize, frame: { left, top, right, bottom } };
  const bounds = between([hidden ? 0 : left, legend.height], [width, bottom + (hidden ? fontSize * 1.8 : 0)]);
  const floor = between([left, bottom - 2], [right, bottom]);
  const space = { bounds, taken: [title], ink: [floor, ...traces.flatMap((trace) => inkOf(trace, plane))] };

  const unnamed =
    naming === 'legend' ? [] : traces.filter(({ slices, label }) => slices.length && label.trim());
  const endsAtMargin = ({ mark, slices }: Trace): boolean =>
    naming === 'margin' && (mark === 'bars' || x.place(slices.at(-1)?.x ?? NaN) > right - 12);
  const inMargin = nameInMargin(unnamed.filter(endsAtMargin), plane, space);
  const symbols = naming === 'legend' ? wearSymbols(traces, plane, space) : null;
  const notes = annotate(chart, plane, space);
  const inside = unnamed.flatMap((trace) =>
    endsAtMargin(trace) ? [] : [nameInside(trace, traces, plane, space)],
  );
  if (!inMargin || inside.includes(undefined)) return undefined;

  const yAxis = { tickFormat: y.write, tickSize: 0, tickPadding: 6, label: null, fill: 'var(--tone-muted)' };
  return {
    ...{ marginLeft: left, marginTop: top, marginRight: width - right, marginBottom: height - bottom },
    ...{ x: x.options, y: y.options, length: { type: 'identity' } },
    marks: [
      hidden ? null : [Plot.gridY(y.ticks, { className: 'gridline' }), Plot.axisY(y.ticks, yAxis)],
      traces.map((trace) => seriesMarks(trace, plane)),
      Plot.ruleY([log ? y.options.domain[0] : 0], { className: 'baseline' }),
      bottomAxis(chart.x, hidden ? { ...x, ticks: [] } : x, canvas),
      [legend.marks, write(title, 'note'), inMargin, symbols, notes, inside],
      hidden ? timelineAxis(chart, plane, space) : null,
    ],
  };
}

export function declareXY(chart: XYChart, canvas: Canvas): Plot.PlotOptions | undefined {
  const traces = tracesOf(chart);
  const named = (naming: 'margin' | 'inside' | 'legend'): Plot.PlotOptions | undefined =>
    declare(chart, traces, canvas, naming);
  const wide = canvas.width >= canvas.fontSize * WIDE;
  // No bar has room for a name, so a try would be wasted.
  const barred = traces.some(({ mark, slices, label }) => mark === 'bars' && slices.length && label.trim());
  return (wide && named('margin')) || (!barred && named('inside')) || named('legend');
}
