import { readdirSync } from 'node:fs';
import { sampledIf } from '../support/sample.ts';
import { openExplorable, PHONE } from './support/explorable.ts';
import { expect, test } from './support/site.ts';

const IDS = readdirSync('src/components/explorable/views').map((file) => file.replace('.tsx', ''));

test.use(PHONE);

/** Whatever is cut off, too small to hit, or lying on top of something that has to be read. */
function layoutFaults(root) {
  const box = (element) => element.getBoundingClientRect();
  const all = (selector) => [...root.querySelectorAll(selector)];
  const stage = box(root.querySelector('.picture-stage'));
  const faults = [];
  const labels = all('svg text').filter((label) => label.textContent.trim());
  for (const label of labels) {
    const { left, right, top, bottom } = box(label);
    if (left < stage.left - 6 || right > stage.right + 6 || top < stage.top - 4 || bottom > stage.bottom + 4)
      faults.push(`“${label.textContent}” is outside the picture`);
  }
  // A knob may stand on the number of its own axis, which it repeats.
  const things = [...labels, ...all('.knob span:empty, .picture-switch span')];
  things.forEach((one, index) => {
    for (const other of things.slice(0, index)) {
      const [a, b] = [box(one), box(other)];
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 2 && down > 4) faults.push(`“${one.textContent}” lies on “${other.textContent}”`);
    }
  });
  // A label's halo clears only the lines that were drawn before it. An inner viewport cuts its own off.
  for (const line of all('.picture .line:not(.grid, svg svg *)')) {
    const points = Array.from({ length: line.getTotalLength() / 4 + 1 }, (_, step) =>
      line.getPointAtLength(step * 4).matrixTransform(line.getScreenCTM()),
    );
    for (const label of labels) {
      const { left, right, top, bottom } = box(label);
      const isOver = label.compareDocumentPosition(line) & label.DOCUMENT_POSITION_FOLLOWING;
      const crosses = ({ x, y }) => x > left + 1 && x < right - 1 && y > top + 4 && y < bottom - 3.5;
      if ((isOver || label.matches('.bare')) && !label.matches('.covered') && points.some(crosses))
        faults.push(`a line strikes through “${label.textContent}”`);
    }
  }
  for (const control of all('.knob, .picture-switch'))
    if (Math.min(box(control).width, box(control).height) < 43.9)
      faults.push(`${control.outerHTML} is small`);
  for (const knob of all('.knob')) {
    const { x, y, width, height } = box(knob);
    if (!knob.contains(document.elementFromPoint(x + width / 2, y + height / 2)))
      faults.push(`${knob.ariaLabel} is covered`);
  }
  for (const line of all('[data-formula]:not(.stale) > div'))
    if (line.scrollWidth > line.clientWidth + 1)
      faults.push(`${line.querySelector('math').textContent} is too wide`);
  return faults;
}

for (const id of IDS) {
  test(
    `${id} is clear and steady on a phone, with each handle anywhere`,
    sampledIf(id === 'year-by-year'),
    async ({ page }) => {
      // With the embed's narrower margins, this gives the picture the width that it has in a lesson.
      await page.setViewportSize({ width: 375, height: 900 });
      const { root } = await openExplorable(page, `/embed/${id}/`, id);
      await page.evaluate(() => document.fonts.ready);
      const faults = new Set();
      const heights = new Set();
      async function look() {
        for (const fault of await root.evaluate(layoutFaults)) faults.add(fault);
        heights.add(Math.round((await root.locator('.picture-body').boundingBox()).height));
      }
      async function sweepHandles() {
        await look();
        for (let index = 0; index < (await root.getByRole('slider').count()); index += 1) {
          await root.getByRole('slider').nth(index).focus();
          for (const key of [
            'Home',
            'ArrowUp',
            'ArrowUp',
            'PageUp',
            'PageUp',
            'PageUp',
            'End',
            'ArrowDown',
            'PageDown',
          ]) {
            await page.keyboard.press(key);
            await look();
          }
        }
      }
      await sweepHandles();
      for (let index = 0; index < (await root.locator('.picture-switch').count()); index += 1) {
        await root.locator('.picture-switch').nth(index).click();
        await sweepHandles();
      }
      expect([...faults]).toEqual([]);
      expect([...heights]).toHaveLength(1);
      // Leaves room for the row beneath, within a screen of 664 px.
      expect([...heights][0]).toBeLessThanOrEqual(600);
    },
  );
}
