import * as Plot from '@observablehq/plot';
import type { Chart } from '../../lib/worked/chart.ts';
import type { Canvas } from './axis.ts';
import { declareRows } from './rows.ts';
import { tipMarks } from './tip.ts';
import { declareXY } from './xy.ts';

/** Draws a chart as one labelled image, styled by chart.css. Given a `document`, it is a still, with no tip. */
export function drawChart(chart: Chart, canvas: Canvas, document?: Document): SVGSVGElement {
  const { width, height, fontSize } = canvas;
  const declared = 'rows' in chart ? declareRows(chart, canvas) : declareXY(chart, canvas);
  const marks = [declared?.marks, 'rows' in chart || document ? null : tipMarks(chart, canvas)];
  const image = { className: 'plot', ariaLabel: chart.summary, style: { fontSize: `${fontSize}px` } };
  const svg = Plot.plot({ ...declared, ...image, marks, width, height, document }) as SVGSVGElement;
  svg.setAttribute('role', 'img');
  // Adding a stylesheet restyles the whole page, which no redraw can afford.
  svg.querySelector('style')?.remove();
  // The summary speaks for the whole, and the table has the figures.
  for (const part of svg.children) part.setAttribute('aria-hidden', 'true');
  return svg;
}
