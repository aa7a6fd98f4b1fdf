import { parseHTML } from 'linkedom';
import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import { drawChart } from '../chart/draw.ts';
import { CHART_HEIGHT } from './layout.ts';

/** The stylesheet shows the widest that fits, so text is never scaled. Keep these in step with drawing.css. */
const WIDTHS = [760, 620, 460, 324, 260];

/** A chart as markup that needs no script. `widest` leaves out widths that its place can never have. */
export function builtChart(chart: Chart, format: Format, widest = Infinity): string {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  return WIDTHS.filter((width) => width <= widest)
    .map((width, index) => {
      const svg = drawChart(chart, { width, height: CHART_HEIGHT, format, document });
      return `<div class="built w${width}${index ? '' : ' widest'}">${svg.outerHTML}</div>`;
    })
    .join('');
}
