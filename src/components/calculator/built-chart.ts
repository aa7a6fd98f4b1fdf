import { parseHTML } from 'linkedom';
import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import { drawChart } from '../chart/draw.ts';
import { CHART_HEIGHT } from './layout.ts';

/** The stylesheet shows the widest that fits, so text is never scaled. Keep these in step with drawing.css. */
const WIDTHS = [760, 620, 460, 324, 260];

/** A chart as markup that needs no script. */
export function chartMarkup(chart: Chart, format: Format, width: number, height = CHART_HEIGHT): string {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  return drawChart(chart, { width, height, format, document }).outerHTML;
}

/** A chart at each width. `widest` leaves out widths that its place can never have. */
export function builtChart(chart: Chart, format: Format, widest = Infinity): string {
  return WIDTHS.filter((width) => width <= widest)
    .map(
      (width, index) =>
        `<div class="built w${width}${index ? '' : ' widest'}">${chartMarkup(chart, format, width)}</div>`,
    )
    .join('');
}
