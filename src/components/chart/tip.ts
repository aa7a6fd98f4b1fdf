import * as Plot from '@observablehq/plot';
import { sort, sum } from 'd3-array';
import type { Format } from '../../lib/numbers/format.ts';
import type { Axis, Series, XYChart } from '../../lib/worked/chart.ts';
import { type Canvas, canShow } from './axis.ts';
import { colour } from './space.ts';

function inFull({ kind }: Axis, value: number, format: Format): string {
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

/** Shows the values at the x nearest the pointer. Nothing is interpolated. */
export function tipMarks(chart: XYChart, { format, fontSize, width }: Canvas): Plot.Markish {
  const all = readings(chart);
  const xs = sort(new Set(all.flatMap(({ points }) => points.map(([x]) => x)))).filter((x) => canShow(x));
  const nearest = Plot.pointerX({ x: xs, maxRadius: width });
  // Each row holds its x, and looks up its own value only when it is shown.
  const rows = [
    { label: chart.x.label, tone: 'muted' as const, write: (x: number) => inFull(chart.x, x, format) },
    ...all.map((series) => ({
      ...series,
      write: (x: number) => (canShow(valueAt(series, x)) ? inFull(chart.y, valueAt(series, x), format) : '–'),
    })),
  ];
  const spots = chart.layers
    .flatMap((layer) => (layer.mark === 'lines' ? layer.series : []))
    .map(({ points, tone }) =>
      Plot.dot(
        points,
        Plot.pointerX({ x: '0', y: '1', r: fontSize / 3, fill: colour(tone), className: 'readout' }),
      ),
    );
  return [
    Plot.ruleX(xs, { ...nearest, stroke: 'var(--edge)', className: 'readout' }),
    spots,
    Plot.tip(xs, {
      ...Plot.pointerX({
        x: xs,
        maxRadius: width,
        channels: Object.fromEntries(rows.map(({ label }, k) => [`row${k}`, { label, value: xs }])),
        render(index, scales, values, dimensions, context, next) {
          const box = next?.(index, scales, values, dimensions, context) ?? null;
          for (const name of box?.querySelectorAll('[font-weight]') ?? [])
            name.setAttribute(
              'fill',
              colour(rows.find(({ label }) => label === name.textContent)?.tone ?? 'total'),
            );
          return box;
        },
      }),
      // Given bare numbers, Plot would show each as a title in place of the rows.
      title: null,
      format: { ...Object.fromEntries(rows.map(({ write }, k) => [`row${k}`, write])), x: false },
      ...({ frameAnchor: 'top', preferredAnchor: 'top-right', className: 'readout' } as const),
      ...{ lineHeight: 1.4, lineWidth: width / fontSize - 2, pointerSize: 0, pathFilter: 'none' },
    }),
  ];
}
