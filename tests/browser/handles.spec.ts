import { SWEEP } from '../support/sample.ts';
import { explorableIn, openExplorable, PHONE } from './support/explorable.ts';
import { expect, test } from './support/site.ts';

const LESSON = '/guide/compound-factor/';
const ID = 'year-by-year';

test.use(PHONE);

/** A real finger, which the browser may take for scrolling. */
async function swipe(page, target, [dx, dy]) {
  const { x, y, width, height } = await target.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, share) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints:
        type === 'touchEnd' ? [] : [{ x: x + width / 2 + dx * share, y: y + height / 2 + dy * share }],
    });
  await touch('touchStart', 0);
  for (let step = 1; step <= 8; step += 1) await touch('touchMove', step / 8);
  await touch('touchEnd', 1);
}

test('the first drag fetches nothing, and goes into the address', async ({ page }) => {
  await page.goto(LESSON, { waitUntil: 'networkidle' });
  const { drag, slot, handle } = await explorableIn(page, ID);
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await drag([40, 0]);
  await expect(slot('end')).toHaveText('1,728');
  await expect(handle()).toHaveAttribute('aria-valuetext', '3 years');
  await expect(page).toHaveURL(`${LESSON}?${ID}.periods=3`);
  expect(asked).toEqual([]);
  await page.reload();
  await expect(slot('end')).toHaveText('1,728');
});

test('a finger drags a handle, and scrolls the page from the handle or the picture', async ({ page }) => {
  const { handle, picture } = await openExplorable(page, LESSON, ID);
  await swipe(page, handle(), [155, 0]);
  await expect(handle()).toHaveAttribute('aria-valuenow', '5');
  for (const target of [handle(), picture]) {
    await target.scrollIntoViewIfNeeded();
    const before = await page.evaluate(() => scrollY);
    await swipe(page, target, [0, -100]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 40);
  }
  await expect(handle()).toHaveAttribute('aria-valuenow', '5');
});

test('a sideways swipe anywhere on the picture takes the handle with it', async ({ page }) => {
  const { handle, picture } = await openExplorable(page, LESSON, ID);
  await picture.scrollIntoViewIfNeeded();
  await swipe(page, picture, [102, 10]);
  await expect(handle()).toHaveAttribute('aria-valuenow', '4');
  await swipe(page, picture, [-51, 0]);
  await expect(handle()).toHaveAttribute('aria-valuenow', '3');
});

test(
  'a mouse drags the nearest handle that runs its way, and letting go is no tap',
  SWEEP,
  async ({ page }) => {
    const { root, picture } = await openExplorable(page, '/embed/three-handles/', 'three-handles');
    const { x, y, width, height } = await picture.boundingBox();
    const values = () =>
      root.getByRole('slider').evaluateAll((all) => all.map((one) => one.ariaValueNow).sort());
    // It ends on the years' track at year 2, where a tap would put the handle.
    await page.mouse.move(x + width * 0.3, y + height - 20);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.42, y + height - 20, { steps: 5 });
    await page.mouse.up();
    expect(await values()).toEqual(['1500', '30', '5']);
    await page.mouse.move(x + 10, y + height * 0.55);
    await page.mouse.down();
    await page.mouse.move(x + 10, y + 5, { steps: 5 });
    await page.mouse.up();
    expect(await values()).toEqual(['2600', '30', '5']);
  },
);

test('a finger that sets off upwards still takes a slanting handle with it', SWEEP, async ({ page }) => {
  const { handle } = await openExplorable(page, '/guide/uneven-returns/', 'missing-square');
  await swipe(page, handle(), [-70, -110]);
  await expect(handle()).not.toHaveAttribute('aria-valuenow', '0');
});

test('the thing that a handle moves can be dragged too', SWEEP, async ({ page }) => {
  const { handle, root } = await openExplorable(page, LESSON, 'one-multiplier');
  await swipe(page, root.locator('.grabbed'), [0, -29]);
  await expect(handle()).toHaveAttribute('aria-valuenow', '40');
});

test('a handle moves by a tap on its track, by the step buttons and by the keys', async ({ page }) => {
  const { handle, label, press, root } = await openExplorable(page, LESSON, ID);
  await label(/^6$/).tap();
  await expect(handle()).toHaveAttribute('aria-valuenow', '6');
  await press('Years: one step down');
  await expect(handle()).toHaveAttribute('aria-valuenow', '5');
  for (const [key, value] of Object.entries({
    End: '6',
    ArrowUp: '6',
    ArrowDown: '5',
    PageDown: '1',
    Home: '1',
    ArrowRight: '2',
  })) {
    await handle().press(key);
    await expect(handle()).toHaveAttribute('aria-valuenow', value);
  }
  await expect(root.locator('[aria-live=polite]')).toContainText('Year 2 starts with a copy');
  await expect(root.locator('math').last()).toContainText('1,440');
});

test(
  'a handle whose value grows leftwards follows the arrow keys, and its step buttons point the way that it goes',
  SWEEP,
  async ({ page }) => {
    const { handle, press, root } = await openExplorable(page, '/embed/missing-square/', 'missing-square');
    await handle().press('ArrowLeft');
    await expect(handle()).toHaveAttribute('aria-valuenow', '1');
    await press('one step up');
    await expect(handle()).toHaveAttribute('aria-valuenow', '2');
    await expect(root.getByRole('button', { name: 'one step up' })).toHaveText('←');
  },
);
