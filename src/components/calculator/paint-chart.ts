import type { Chart } from '../../lib/worked/chart.ts';
import type { Canvas } from '../chart/axis.ts';
import { canDraw, drawChart } from '../chart/draw.ts';

export { chartPicture } from '../chart/picture.ts';

/** Plot's tip goes when a mouse leaves. After a touch it stays, so it is told of the next touch elsewhere. */
addEventListener('pointerdown', ({ target }) => {
  for (const svg of document.querySelectorAll('.canvas > svg'))
    if (!svg.contains(target as Node))
      svg.dispatchEvent(new PointerEvent('pointerleave', { pointerType: 'mouse' }));
});

/** A box's size and its type size. Reading them makes the browser lay the page out. */
export function roomIn(box: HTMLElement): Omit<Canvas, 'format'> {
  const fontSize = Number.parseFloat(getComputedStyle(box).fontSize);
  return { width: box.clientWidth, height: box.clientHeight, fontSize };
}

export function paintChart(box: HTMLElement, chart: Chart, canvas: Canvas): void {
  if (!canDraw(chart)) {
    const textContent = 'These numbers are too large to draw. The table has them.';
    box.replaceChildren(
      Object.assign(document.createElement('p'), { className: 'placeholder', textContent }),
    );
  } else if (canvas.width) {
    box.replaceChildren(drawChart(chart, canvas));
  }
}
