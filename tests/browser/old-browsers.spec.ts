import { builtPages } from '../../scripts/built-pages.ts';
import { isSamplePage, sampledIf } from '../support/sample.ts';
import { age } from './support/aged.ts';
import { openExplorable } from './support/explorable.ts';
import { everyWidgetLive, expect, openCalculator, test } from './support/site.ts';

const LESSON = '/guide/compound-factor/';
const CALCULATOR = '/calculators/compound-factor/';

test.beforeEach(({ page }) => age(page));

for (const [device, theme, card] of [
  ['light', '', 'rgb(255, 255, 255)'],
  ['dark', '', 'rgb(28, 35, 39)'],
  ['dark', 'light', 'rgb(255, 255, 255)'],
  ['light', 'dark', 'rgb(28, 35, 39)'],
]) {
  test(
    `Share has its colours on a ${device} device with ${theme || 'no'} theme`,
    sampledIf(theme === 'dark'),
    async ({ page }) => {
      await page.emulateMedia({ colorScheme: device });
      await page.addInitScript((theme) => (localStorage.theme = theme), theme);
      const { button } = await openCalculator(page, CALCULATOR);
      await button('Share').click();
      await expect(page.getByRole('dialog')).toHaveCSS('background-color', card);
    },
  );
}

test('a calculator shows one chart beside its inputs, and draws the next', async ({ page }) => {
  const { root, field, chart, working } = await openCalculator(page, CALCULATOR);
  expect(await page.evaluate(() => [[].toReversed, document.body.showPopover])).toEqual([
    undefined,
    undefined,
  ]);
  await expect(root.locator('.shell')).toHaveCSS('container-type', 'normal');
  await expect(root.locator('.built:visible')).toHaveCount(1);
  const [inputs, drawn] = [await root.locator('.inputs').boundingBox(), await chart.boundingBox()];
  expect(drawn.x).toBeGreaterThan(inputs.x + inputs.width);
  await field('periods').fill('2');
  await expect(chart).toHaveAttribute('aria-label', /\$2\.50 more/);
  await expect(working).toContainText('1,102.50');
  await field('rate').fill('abc');
  await expect(field('rate')).toHaveCSS('text-decoration-style', 'wavy');
});

test('definitions stay shut until they are asked for', async ({ page }) => {
  await page.goto(LESSON);
  const open = page.locator('.definition:visible');
  const term = page.getByRole('button', { name: 'principal', exact: true });
  await expect(term).toHaveAttribute('aria-expanded', 'false');
  await expect(open).toHaveCount(0);
  for (const close of [
    () => page.keyboard.press('Escape'),
    () => page.locator('h1').click(),
    () => term.click(),
  ]) {
    await term.click();
    await expect(open).toContainText('The amount that you start with');
    await expect(open).toBeInViewport({ ratio: 1 });
    await close();
    await expect(open).toHaveCount(0);
  }
});

test('a picture is dragged, and search finds a page', async ({ page }) => {
  const { drag, result } = await openExplorable(page, LESSON, 'year-by-year');
  await drag([-60, 0]);
  await expect(result('amount')).not.toHaveText('$1,440.00');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('mortgage');
  await expect(page.getByRole('dialog').getByRole('link').first()).toHaveAttribute('href', /loan/);
});

// The linter does not read the libraries, so each calculator runs them.
for (const path of builtPages().filter((path) => /^\/calculators\/./.test(path))) {
  test(`${path} draws`, sampledIf(isSamplePage(path)), async ({ page }) => {
    await page.goto(`${path}?locale=de-DE`);
    await everyWidgetLive(page);
    await expect(page.locator('.placeholder, .undrawn, .built')).toHaveCount(0);
  });
}
