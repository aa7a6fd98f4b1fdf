import * as Plot from '@observablehq/plot';
import { sort, sum } from 'd3-array';
import type { Format } from '../../lib/numbers/format.ts';
import type { Axis, Series, XYChart } from '../../lib/worked/chart.ts';
import type { Canvas } from './axis.ts';
import { colour } from './space.ts';

/** A tip too wide for either side of the pointer is centred on it. */
const PLACE = { frameAnchor: 'top', preferredAnchor: 'top' } as const;
const LOOK = { ...PLACE, lineHeight: 1.4, pointerSize: 0, pathFilter: 'none' };

function inFull({ kind }: Axis, value: number, format: Format): string {
  if (Number.isNaN(value)) return '–';
  if (kind !== 'year') return format[kind](Number(value.toPrecision(15)));
  const months = Math.round(value * 12);
  const month = new Date(2000, months % 12).toLocaleString('en', { month: 'short' });
  return `${months % 12 ? `${month} ` : ''}${Math.floor(months / 12)}`;
}

const valueAt = ({ points }: Series, x: number): number => points.find(([at]) => at === x)?.[1] ?? NaN;

/** Every series, the total of each stack, and arrows where they are drawn against an axis. */
export function readings({ layers, y }: XYChart): Series[] {
  return layers.flatMap((layer): readonly Series[] => {
    if (layer.mark === 'arrows' && !y.hidden)
      return [{ label: y.label, tone: 'total', points: layer.arrows.map(({ to }) => to) }];
    if (!('series' in layer)) return [];
    const { series, mark } = layer;
    if (mark === 'lines' || series.length < 2) return series;
    const points = series[0]?.points.map(([x]) => [x, sum(series, (each) => valueAt(each, x))] as const);
    return [...series, { label: 'Total', tone: 'total', points: points ?? [] }];
  });
}

/** Plot's own swatches would widen the tip over a phone's axis, so each name takes its series' colour. */
function colourNames(all: Series[]): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const box = next?.(index, scales, values, dimensions, context) ?? null;
    for (const name of box?.querySelectorAll('[font-weight]') ?? [])
      name.setAttribute('fill', colour(all.find(({ label }) => label === name.textContent)?.tone ?? 'muted'));
    return box;
  };
}

/** Shows the values at the x nearest the pointer. Nothing is interpolated. */
export function tipMarks(chart: XYChart, { format, fontSize, width }: Canvas): Plot.Markish {
  const all = readings(chart);
  const xs = sort(new Set(all.flatMap(({ points }) => points.map(([x]) => x))));
  const nearest = { x: xs, maxRadius: width, className: 'readout' };
  // Each row holds its x, and looks up its own value only when it is shown.
  const channels: Plot.MarkOptions['channels'] = { at: { label: chart.x.label, value: xs } };
  const writers: Plot.TipOptions['format'] = { x: false, at: (x: number) => inFull(chart.x, x, format) };
  all.forEach((series, row) => {
    channels[`row${row}`] = { label: series.label, value: xs };
    writers[`row${row}`] = (x: number) => inFull(chart.y, valueAt(series, x), format);
  });
  // Given bare numbers, Plot would show each as a title in place of the rows.
  const rows = { channels, format: writers, render: colourNames(all), title: null };
  // With one `py` for all its points, a line picks the same x as the tip, however high the pointer is.
  const dot = { ...nearest, x: '0', y: '1', r: fontSize / 3 };
  const spot = ({ points, tone }: Series): Plot.Markish =>
    Plot.dot(points, Plot.pointerX({ ...dot, py: () => points[0]?.[1], fill: colour(tone) }));
  return [
    Plot.ruleX(xs, Plot.pointerX({ ...nearest, stroke: 'var(--edge)' })),
    chart.layers.map((layer) => (layer.mark === 'lines' ? layer.series.map(spot) : null)),
    Plot.tip(xs, Plot.pointerX({ ...nearest, ...LOOK, ...rows, lineWidth: width / fontSize - 2 })),
  ];
}
