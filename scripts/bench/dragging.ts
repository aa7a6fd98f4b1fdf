import type { Browser, Locator, Page } from '@playwright/test';

export interface Drag {
  /** Milliseconds from the pointer's first move that changes the picture, until the frame that shows it. */
  firstTouch: number;
  /** Requests made from then until the end of the drag. */
  fetched: number;
  framesASecond: number;
}

/** Sweeps a handle to and fro, with a move in every frame, so that each frame has a picture to redraw. */
function sweep(handle: Locator): Promise<number> {
  return handle.evaluate(async (knob) => {
    const FRAMES = 90;
    const stage = knob.parentElement?.getBoundingClientRect() ?? knob.getBoundingClientRect();
    const start = performance.now();
    for (let frame = 0; frame < FRAMES; frame += 1) {
      const share = Math.abs((frame % 16) - 8) / 8;
      const at = { clientX: stage.x + stage.width * share, clientY: stage.y + stage.height * share };
      // The real mouse is holding the handle, and has this id.
      knob.dispatchEvent(new PointerEvent('pointermove', { ...at, pointerId: 1, bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
    return (FRAMES * 1000) / (performance.now() - start);
  });
}

function timeFirstRedraw(root: Locator): Promise<void> {
  return root.evaluate((element: HTMLElement) => {
    let moved = 0;
    element.addEventListener('pointermove', ({ timeStamp }) => (moved = timeStamp), true);
    const observer = new MutationObserver(() => {
      observer.disconnect();
      const cause = moved;
      requestAnimationFrame(() =>
        setTimeout(() => (element.dataset.redrawn = String(performance.now() - cause))),
      );
    });
    observer.observe(element, { subtree: true, attributeFilter: ['aria-valuenow'] });
  });
}

async function drag(page: Page, root: Locator): Promise<Drag> {
  const handle = root.getByRole('slider').first();
  await root.scrollIntoViewIfNeeded();
  await page.waitForTimeout(500);
  await timeFirstRedraw(root);
  let fetched = 0;
  page.on('request', () => (fetched += 1));
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });

  const { x = 0, y = 0, width = 0, height = 0 } = (await handle.boundingBox()) ?? {};
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  // It may be at either end of its track already.
  for (const by of [70, -70]) await page.mouse.move(x + width / 2 + by, y + height / 2 - by);
  const firstTouch = Number(await root.and(page.locator('[data-redrawn]')).getAttribute('data-redrawn'));
  return { firstTouch, framesASecond: await sweep(handle), fetched };
}

/** Drags the first handle of each explorable on a page, each after a fresh load, on a slow phone. */
export async function dragEach(browser: Browser, address: string): Promise<[string, Drag][]> {
  const drags: [string, Drag][] = [];
  for (let count = 1, index = 0; index < count; index += 1) {
    const page = await browser.newPage({
      viewport: { width: 390, height: 664 },
      locale: 'en-US',
      serviceWorkers: 'block',
    });
    await page.goto(address, { waitUntil: 'networkidle' });
    await page.evaluate(() => {
      for (const fold of document.querySelectorAll<HTMLDetailsElement>('.extra')) fold.open = true;
      for (const veil of document.querySelectorAll('.veiled')) veil.classList.remove('veiled');
    });
    // What was folded away is fetched now, as it is when a reader opens the fold.
    await page.waitForFunction(() => !document.querySelector('[data-explorable]:not([data-state=live])'));
    const roots = page.locator('[data-explorable]').filter({ has: page.getByRole('slider') });
    count = await roots.count();
    const root = roots.nth(index);
    if (count) drags.push([(await root.getAttribute('data-explorable')) ?? '', await drag(page, root)]);
    await page.close();
  }
  return drags;
}
