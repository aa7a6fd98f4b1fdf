import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import { layOutRows } from './rows.ts';
import type { Canvas, Scene } from './scene.ts';
import { renderScene } from './svg.ts';
import { addTip } from './tip.ts';
import { layOutXY } from './xy.ts';

export interface DrawOptions {
  width: number;
  height: number;
  format: Format;
  fontSize?: number;
  /** Given at build time, when there are no tooltips. */
  document?: Document;
}

export function layOut(chart: Chart, canvas: Canvas): Scene {
  return 'rows' in chart ? layOutRows(chart, canvas) : layOutXY(chart, canvas);
}

/** Draws a chart as one labelled image, styled by chart.css. */
export function drawChart(chart: Chart, options: DrawOptions): SVGSVGElement {
  const canvas = { ...options, fontSize: options.fontSize ?? 12 };
  const scene = layOut(chart, canvas);
  const svg = renderScene(scene, canvas, options.document ?? document);
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', chart.summary);
  if ('rows' in chart || !scene.scales) return svg;
  if (!options.document) addTip(svg, chart, scene, canvas);
  return svg;
}
