import * as Plot from '@observablehq/plot';
import type { Chart } from '../../lib/worked/chart.ts';
import type { Canvas } from './axis.ts';
import { declareRows } from './rows.ts';
import { tipMarks } from './tip.ts';
import { declareXY } from './xy.ts';

/** Whether every number in a chart is small enough to stack, and to round an axis outwards from. */
export function canDraw(data: unknown): boolean {
  if (typeof data === 'number') return Math.abs(data) < 1e305;
  return typeof data !== 'object' || data === null || Object.values(data).every(canDraw);
}

/** A still has no tip, and may have marks of its own. */
type Still = { document: Document; marks?: Plot.Markish };

/** Draws a chart that passes `canDraw` as one labelled image, styled by chart.css. */
export function drawChart(chart: Chart, canvas: Canvas, still?: Still): SVGSVGElement {
  const { width, height, fontSize } = canvas;
  const declared = 'rows' in chart ? declareRows(chart, canvas) : declareXY(chart, canvas);
  const marks = [declared.marks, still || 'rows' in chart ? still?.marks : tipMarks(chart, canvas)];
  const image = { className: 'plot', ariaLabel: chart.summary, style: { fontSize: `${fontSize}px` } };
  const svg = Plot.plot({ ...declared, ...image, ...still, marks, width, height, axis: null });
  svg.setAttribute('role', 'img');
  // Adding a stylesheet restyles the whole page, which no redraw can afford.
  svg.querySelector('style')?.remove();
  // The summary speaks for the whole, and the table has the figures.
  for (const part of svg.children) part.setAttribute('aria-hidden', 'true');
  return svg as SVGSVGElement;
}
