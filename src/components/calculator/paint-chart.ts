import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import { drawChart } from '../chart/draw.ts';

export { chartPicture } from '../chart/picture.ts';

function isFinite(data: unknown): boolean {
  if (typeof data === 'number') return Number.isFinite(data);
  return typeof data !== 'object' || data === null || Object.values(data).every(isFinite);
}

/** Plot's tip goes when a mouse leaves. After a touch it stays, so it is told of the next touch elsewhere. */
addEventListener('pointerdown', ({ target }) => {
  for (const svg of document.querySelectorAll('.canvas > svg'))
    if (!svg.contains(target as Node))
      svg.dispatchEvent(new PointerEvent('pointerleave', { pointerType: 'mouse' }));
});

/** Draws a chart to fill a box, in the box's own type size. */
export function paintChart(box: HTMLElement, chart: Chart, format: Format): void {
  const { clientWidth: width, clientHeight: height } = box;
  if (!isFinite(chart)) {
    const textContent = 'These numbers are too large to draw. The table has them.';
    box.replaceChildren(
      Object.assign(document.createElement('p'), { className: 'placeholder', textContent }),
    );
  } else if (width) {
    const fontSize = Number.parseFloat(getComputedStyle(box).fontSize);
    box.replaceChildren(drawChart(chart, { width, height, format, fontSize }));
  }
}
