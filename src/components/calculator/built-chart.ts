import { parseHTML } from 'linkedom';
import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import { drawChart } from '../chart/draw.ts';
import { CHART_HEIGHT } from './layout.ts';

/** The stylesheet shows the widest that fits, so text is never scaled. Keep these in step with drawing.css. */
const WIDTHS = [760, 620, 460, 324, 260];

/** A chart as markup that needs no script. */
function chartMarkup(chart: Chart, format: Format, width: number): string {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  const { outerHTML } = drawChart(chart, { width, height: CHART_HEIGHT, fontSize: 12, format }, { document });
  // Places finer than a tenth of a pixel would double the page's size.
  return outerHTML.replace(/ (?:d|transform|c?[xy][12]?|width|height)="[^"]*"/g, (place) =>
    place.replace(/\d+\.\d{2,}(?![\de])/g, (number) => String(Number(Number(number).toFixed(1)))),
  );
}

/** A chart at each width. */
export function builtChart(chart: Chart, format: Format): string {
  return WIDTHS.map(
    (width, index) =>
      `<div class="built w${width}${index ? '' : ' widest'}">${chartMarkup(chart, format, width)}</div>`,
  ).join('');
}
