import { expect } from './site.ts';

export const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, reducedMotion: 'reduce' };

/** An explorable's parts by name, once it is live and in view. */
export async function explorableIn(page, id) {
  const root = page.locator(`[data-explorable="${id}"]`);
  // As a reader would, by opening its fold or lifting its veil.
  await root.evaluate((element) => {
    element.closest('details')?.setAttribute('open', '');
    element.closest('.veiled')?.querySelector('button').click();
  });
  await expect(root).toHaveAttribute('data-state', 'live');
  await root.scrollIntoViewIfNeeded();
  const handle = (name) => root.getByRole('slider', { name }).first();
  return {
    root,
    handle,
    sentence: root.locator('.picture-sentence'),
    goal: root.locator('.goal'),
    picture: root.locator('svg.picture'),
    label: (text) => root.locator('svg text').filter({ hasText: text }),
    result: (name) => root.locator(`output[name="${name}"]`),
    press: (name) => root.getByRole('button', { name }).click(),
    slot: (name) => root.locator(`[data-formula]:not(.stale) .katex-html [data-slot="${name}"]`).first(),
    /** The boxes, in pixels, of the shapes that a selector finds. */
    boxes: (selector) =>
      root
        .locator(`svg ${selector}`)
        .evaluateAll((shapes) => shapes.map((shape) => shape.getBoundingClientRect().toJSON())),

    /** Takes a handle to a value by the arrow keys. */
    async moveTo(value, name) {
      const now = async () => Number(await handle(name).getAttribute('aria-valuenow'));
      // Along its own direction, a handle that runs backwards has its keys swapped.
      const upright = (await handle(name).getAttribute('aria-orientation')) === 'vertical';
      const [more, less] = upright ? ['ArrowRight', 'ArrowLeft'] : ['ArrowUp', 'ArrowDown'];
      const key = (await now()) < value ? more : less;
      await handle(name).focus();
      for (let presses = 0; (await now()) !== value && presses < 250; presses += 1)
        await page.keyboard.press(key);
      await expect(handle(name)).toHaveAttribute('aria-valuenow', String(value));
    },

    /** Drags a handle with the mouse, by so many pixels. */
    async drag([dx, dy], name) {
      await handle(name).scrollIntoViewIfNeeded();
      const { x, y, width, height } = await handle(name).boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
      await page.mouse.up();
    },

    async menu(item) {
      await root.getByRole('button', { name: 'Reset, share or project this picture' }).click();
      await root.getByRole('button', { name: item, exact: true }).click();
    },
  };
}

export async function openExplorable(page, address, id) {
  await page.goto(address);
  return explorableIn(page, id);
}

/** A question by its id, once it can be answered. */
export async function questionIn(page, id) {
  const root = page.locator(`[data-question="${id}"]`);
  await root.evaluate((element) => element.closest('details')?.setAttribute('open', ''));
  await root.scrollIntoViewIfNeeded();
  await expect(root.locator('astro-island[ssr]')).toHaveCount(0);
  return {
    root,
    reply: root.locator('[role=status] > :visible'),
    pick: (name) => root.getByRole('button', { name }).click(),
    async type(text) {
      await root.locator('input:visible').fill(text);
      await page.keyboard.press('Enter');
    },
  };
}

export const heights = (boxes) => boxes.map(({ height }) => height);
export const widths = (boxes) => boxes.map(({ width }) => width);
export const differences = (values) => values.slice(1).map((value, index) => value - values[index]);
export const spread = (values) => Math.max(...values) - Math.min(...values);

export async function numberIn(element) {
  return Number((await element.textContent()).replace('−', '-').replace(/[^\d.-]/g, ''));
}
