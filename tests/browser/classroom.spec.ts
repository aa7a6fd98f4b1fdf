import { createServer } from 'node:http';
import { builtPages } from '../../scripts/built-pages.ts';
import { isSamplePage, sampledIf } from '../support/sample.ts';
import { calculatorIn, expect, openCalculator, test } from './support/site.ts';
import { everShown, watchFrames } from './support/watch.ts';

const PAGE = '/calculators/compound-factor/';
const INPUTS = 'principal=10000&rate=8&periods=20';
const CALCULATORS = builtPages().filter((path) => /^\/calculators\/.+/.test(path));

test('a teacher builds an activity, and a student guesses and sends it back', async ({ page }) => {
  const { field, result, button, root } = await openCalculator(page, `${PAGE}?${INPUTS}`);
  const linkBox = page.getByRole('textbox', { name: 'Link' });
  await button('Share').click();
  await page.getByRole('group', { name: 'Lock inputs' }).getByLabel('Rate each year').check();
  await page
    .getByRole('group', { name: /Hide the results/ })
    .getByLabel('Final amount')
    .check();
  await page.getByLabel('Note').fill('<img src=x> Guess $$now$$');
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const link = await linkBox.inputValue();

  await watchFrames(page);
  await page.goto(link);
  await expect(root.getByRole('figure', { name: 'A note from whoever made this link' })).toContainText(
    '<img src=x> Guess $$now$$',
  );
  await expect(field('rate')).not.toBeEditable();
  await root.getByLabel('Your guess').fill('30k');
  expect((await everShown(page)) + (await root.ariaSnapshot())).not.toMatch(/6,?609|4\.66|276\.28/);
  await page.keyboard.press('Enter');
  await expect(result('amount')).toHaveText('$46,609.57');
  await expect(root.locator('.verdict')).toContainText('36% too low');

  await button('Share').click();
  await page.goto(await linkBox.inputValue());
  await expect(root.locator('.verdict')).toContainText('$30,000');
});

for (const path of CALCULATORS) {
  test(`${path} gives nothing away before a guess`, sampledIf(isSamplePage(path)), async ({ page }) => {
    const { root } = await openCalculator(page, path);
    const [name, sentence] = await Promise.all([
      root.locator('output').first().getAttribute('name'),
      root.locator('.sentence').innerText(),
    ]);
    await watchFrames(page);
    await page.goto(`${path}?ask=${name}`);
    await expect(root.getByLabel('Your guess')).toBeVisible();
    expect(await everShown(page)).not.toContain(sentence);
    expect(new Set(await root.locator('output').allInnerTexts())).toEqual(new Set(['?']));
    await expect(root.locator('svg, table, math, .remark, .copy-field')).toHaveCount(0);
  });

  test(`${path} fills a projector, and no more`, sampledIf(isSamplePage(path)), async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    const { root, sentence, button } = await openCalculator(page, `${path}?present=1`);
    await expect(page.getByRole('banner')).toBeHidden();
    await expect(root.locator('output').first()).toBeInViewport({ ratio: 1 });
    await expect(sentence).toBeInViewport({ ratio: 1 });
    const figure = root.locator('.chart-view svg, table').filter({ visible: true }).first();
    await expect(figure).toBeInViewport({ ratio: 0.9 });
    expect((await figure.boundingBox())?.y).toBeGreaterThan((await sentence.boundingBox())?.y);
    await expect(button('Next step →')).toBeInViewport({ ratio: 1 });
  });
}

test('a projected guess and note leave room for the chart and the working', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const link = '/calculators/credit-card/?balance=3000&ask=minimumMonths&guess=40&note=How+long&present=1';
  const { root, chart, button } = await openCalculator(page, link);
  await button('Next step →').click();
  await expect(root.locator('.verdict')).toBeInViewport({ ratio: 1 });
  await expect(button('Next step →')).toBeInViewport({ ratio: 1 });
  await expect.poll(async () => (await chart.boundingBox())?.height).toBeGreaterThan(170);
});

test('projector mode reveals the steps one by one', async ({ page }) => {
  const { root, button } = await openCalculator(page, `${PAGE}?${INPUTS}&present=1`);
  const steps = root.locator('.steps > li');
  await expect(button('Next step →')).toBeVisible();
  await expect(steps).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(steps).toHaveCount(1);
  await page.keyboard.press('PageDown');
  await expect(steps).toHaveCount(2);
  await page.keyboard.press('ArrowLeft');
  await expect(steps).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();
});

test.describe('on another origin', () => {
  test.use({ expectedErrors: /clipboard/i });

  test('embed code works in a narrow sandboxed frame without storage, and fits its height', async ({
    page,
  }) => {
    const { button } = await openCalculator(page, `${PAGE}?${INPUTS}`);
    await button('Embed').click();
    const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
    const sandboxed = code.replace('allow="clipboard-write"', 'sandbox="allow-scripts allow-same-origin"');
    const host = createServer((_, response) => {
      response.setHeader('Content-Type', 'text/html');
      response.end(`<!doctype html><div style="width:320px">${sandboxed}</div>`);
    });
    await new Promise((ready) => host.listen(0, '127.0.0.1', ready));
    await page.addInitScript(() => {
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    });
    await page.goto(`http://127.0.0.1:${host.address().port}/`);

    const frame = page.frameLocator('iframe');
    const embed = await calculatorIn(frame);
    const overflow = () =>
      frame
        .locator('html')
        .evaluate((html) => [html.scrollWidth - innerWidth, html.scrollHeight - innerHeight]);
    await expect(embed.result('amount')).toHaveText('$46,609.57');
    await embed.field('periods').fill('1');
    await expect(embed.result('amount')).toHaveText('$10,800.00');
    await embed.root.getByText('The working').click();
    await expect(embed.working).toContainText('10,800');
    await expect.poll(overflow).toEqual([0, 0]);
    await embed.button('Share').click();
    await embed.button('Copy link').click();
    await expect(embed.root).toContainText('Selected: now copy it');
    host.closeAllConnections();
    host.close();
  });
});
