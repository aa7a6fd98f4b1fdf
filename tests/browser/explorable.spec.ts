import { SWEEP } from '../support/sample.ts';
import { openExplorable, PHONE } from './support/explorable.ts';
import { expect, test } from './support/site.ts';
import { everShown, holdScripts, watchFrames } from './support/watch.ts';

const LESSON = '/guide/compound-factor/';
const ID = 'year-by-year';

test.use(PHONE);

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
