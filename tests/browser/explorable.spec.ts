import { SWEEP } from '../support/sample.ts';
import { explorableIn, openExplorable, PHONE } from './support/explorable.ts';
import { expect, test } from './support/site.ts';
import { everShown, holdScripts, watchFrames } from './support/watch.ts';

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

test('a goal is remembered, and unveils the words that would have given it away', async ({ page }) => {
  await page.clock.install();
  const { handle, goal, menu } = await openExplorable(page, LESSON, 'second-year');
  const words = page.locator('[data-found-in=second-year] > div');
  await expect(words).toHaveCSS('filter', /blur/);
  await handle().press('End');
  await expect(words).toHaveCSS('filter', 'none');
  // A goal is remembered only after a rest on it.
  await page.clock.runFor(1000);
  await handle().press('Home');
  await expect(goal).toContainText('met earlier');
  await menu('Reset');
  await expect(goal).toHaveText('Goal: pay all that the bank owes');
});

test('meeting a goal on the way past unveils its words too', SWEEP, async ({ page }) => {
  const { moveTo, goal } = await openExplorable(page, LESSON, ID);
  await moveTo(6);
  await expect(goal).not.toContainText('Done');
  await expect(page.locator(`[data-found-in=${ID}]`)).not.toHaveClass(/veiled/);
});

test('veiled words open at a tap, under a link to a place, and on paper', async ({ page }) => {
  const found = page.locator('[data-found-in=second-year]');
  const words = found.locator('> div');
  await openExplorable(page, LESSON, 'second-year');
  await page.emulateMedia({ media: 'print' });
  await expect(words).toHaveCSS('filter', 'none');
  await page.emulateMedia({ media: 'screen' });
  await found.getByRole('button', { name: 'tap to read on' }).tap();
  await expect(words).toHaveCSS('filter', 'none');
  await page.goto('about:blank');
  await page.goto(`${LESSON}#three-parts`);
  await expect(page.locator('.veiled')).toHaveCount(0);
});

test('a term lights its part of the picture, and the other way round', async ({ page }) => {
  const { root, slot } = await openExplorable(page, LESSON, ID);
  await slot('count').tap();
  await expect(root.locator('rect[data-lit]')).toHaveCount(2);
  await root.locator('rect[data-part=start]').tap();
  await expect(root.locator('.live-formula [data-lit]')).toHaveText('1,000');
});

test('its menu resets, shares, embeds and projects it', async ({ page }) => {
  const { moveTo, menu, slot, root, handle } = await openExplorable(page, LESSON, ID);
  await moveTo(4);
  await menu('Embed');
  await page.getByRole('group', { name: 'Lock inputs' }).getByLabel('Years').check();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const [, embed] = /src="(.*?)"/.exec(await page.getByRole('textbox', { name: 'Embed code' }).inputValue());
  await page.keyboard.press('Escape');
  await menu('Reset');
  await expect(slot('end')).toHaveText('1,440');

  await page.setViewportSize({ width: 1280, height: 720 });
  await menu('Projector');
  await expect(page.getByRole('banner')).toBeHidden();
  for (const part of ['.picture', '.live-formula', '.picture-toolbar'])
    await expect(root.locator(part)).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();

  for (const address of [link, embed.replaceAll('&amp;', '&')]) {
    await page.goto('about:blank');
    await page.goto(address);
    await expect(slot('end')).toHaveText('2,073.60');
    await handle().press('End');
    await expect(handle()).toHaveAttribute('aria-valuenow', '4');
  }
});

test('a link that asks for a guess hides the picture until it has one', async ({ page }) => {
  await watchFrames(page);
  const { root, picture } = await openExplorable(page, `/embed/${ID}/?periods=3&ask=amount&note=<i>Go`, ID);
  await expect(root.getByRole('figure')).toContainText('<i>Go');
  await root.getByLabel('Your guess').fill('1600');
  expect(await everShown(page)).not.toMatch(/1,728|1,440/);
  await page.keyboard.press('Enter');
  await expect(root.locator('.verdict')).toContainText('$1,728.00');
  await expect(picture).toBeVisible();
});

test('a bad value in a link gets a message, and the picture still opens', async ({ page }) => {
  const address = '/guide/regular-deposits/?two-savers.rate=<b>x&two-savers.stop=25';
  const { root, handle, moveTo, sentence } = await openExplorable(page, address, 'two-savers');
  await expect(root.locator('.error')).toContainText('Rate a year: the link gives “<b>x”');
  await expect(sentence).toContainText('At 7%, with 5 deposits');
  await moveTo(26, 'stops');
  await expect(root.locator('.error')).toHaveCount(0);
  await expect(handle('Rate')).toHaveAttribute('aria-valuenow', '7');
});

test('a link never shows the usual picture first', async ({ page }) => {
  const release = await holdScripts(page);
  await page.goto(`/embed/${ID}/?periods=5`, { waitUntil: 'commit' });
  await expect(page.locator('.picture-sentence')).toBeAttached();
  await expect(page.locator('.picture')).toBeHidden();
  release();
  await expect(page.locator('.picture-sentence')).toContainText('Year 5');
});

test('on paper, every picture and every move of a derivation shows, with nothing to press', async ({
  page,
}) => {
  await openExplorable(page, LESSON, ID);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.derivation li:visible')).toHaveCount(4);
  await expect(page.locator('.picture:visible')).toHaveCount(await page.locator('[data-explorable]').count());
  await expect(page.locator(':is(.knob, .picture-toolbar, .step-buttons):visible')).toHaveCount(0);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the picture, its formula and the answers to questions are all there', async ({ page }) => {
    await page.goto(LESSON);
    const root = page.locator(`#${ID}`);
    await expect(root.getByRole('img')).toHaveAccessibleName(/adds 20% of it: \$240/);
    await expect(root.locator('.live-formula')).toContainText('1,440');
    await expect(root.getByRole('slider')).toHaveCount(0);
    await expect(page.locator('.found > div').first()).toHaveCSS('filter', 'none');
    await expect(page.locator('.derivation li:visible')).toHaveCount(4);
    const question = page.locator('[data-question=multiplier]');
    await question.getByText('The answer').click();
    await expect(question.locator('details')).toContainText('104 ÷ 100 is 1.04', { useInnerText: true });
  });
});

test.describe('when its script fails to load', () => {
  test.use({ expectedErrors: /Failed to (load|fetch)/ });

  test('it says so, and the picture stays', async ({ page }) => {
    await page.route('**/*.js', (route) => route.abort());
    await page.goto(`/embed/${ID}/`);
    await expect(page.getByText('This picture cannot move')).toBeVisible();
    await expect(page.locator('.picture')).toBeVisible();
  });
});

test('a ruler’s number gives way to the knob that stands on it, but is printed', SWEEP, async ({ page }) => {
  const { label, moveTo } = await openExplorable(page, '/embed/the-race/?year=5', 'the-race');
  await expect(label(/^5$/)).toHaveCSS('opacity', '0');
  await expect(label(/^10$/)).toHaveCSS('opacity', '1');
  await moveTo(10, 'Year');
  await expect(label(/^5$/)).toHaveCSS('opacity', '1');
  await expect(label(/^10$/)).toHaveCSS('opacity', '0');
  await page.emulateMedia({ media: 'print' });
  await expect(label(/^10$/)).toHaveCSS('opacity', '1');
});

test('a picture in a fold is fetched when the fold is opened, and not before', SWEEP, async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('/undo-a-fall.') && fetched.push(request.url()));
  await openExplorable(page, '/guide/decay/', 'half-life');
  expect(fetched).toEqual([]);
  await page.getByText('Does an equal rise undo a fall?').click();
  await expect(page.locator('#undo-a-fall')).toHaveAttribute('data-state', 'live');
  expect(fetched).toHaveLength(1);
});

test('the formula catches up with a quick drag while the handle is still held', SWEEP, async ({ page }) => {
  const { handle, slot } = await openExplorable(page, '/embed/year-by-year/', 'year-by-year');
  const { x, y } = await handle().boundingBox();
  await page.mouse.move(x + 22, y + 22);
  await page.mouse.down();
  await handle().evaluate(async (knob) => {
    for (const clientX of [0, 2000]) {
      knob.dispatchEvent(new PointerEvent('pointermove', { clientX, pointerId: 1, bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
  });
  // 1.2^6 is 2.985984.
  await expect(slot('end')).toHaveText('2,985.98');
});
