import { saveData } from '../../scripts/page-weight.ts';
import { calculatorIn, expect, openCalculator, test } from './support/site.ts';
import { everShown, holdScripts, watchFrames } from './support/watch.ts';

const PAGE = '/calculators/compound-factor/';

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the page holds the answer, the working and the chart, and says that a link was not applied', async ({
    page,
  }) => {
    await page.goto(`${PAGE}?rate=9`);
    await expect(page.locator('output[name=amount]')).toHaveText('$1,276.28');
    await expect(page.locator('.steps math')).toHaveCount(4);
    await expect(page.locator('.chart-view').getByRole('img')).toBeVisible();
    await expect(page.locator('noscript .notice')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Share' })).toBeHidden();
  });

  test('a lesson’s answers can still be opened', async ({ page }) => {
    await page.goto('/guide/compound-factor/');
    // This lesson keeps the answer to its opening question for the end.
    await page.locator('#question-your-line').getByText('Worked solution').click();
    await expect(page.locator('#question-your-line')).toContainText('46,609.57', { useInnerText: true });
    await page.goto('/guide/high-inflation/');
    await page.getByText('Show me without guessing').click();
    // 2 × 1.5¹² = 259.49
    await expect(page.locator('.predict')).toContainText('$259', { useInnerText: true });
  });
});

test('a link never shows the example’s answer first', async ({ page }) => {
  await watchFrames(page);
  const release = await holdScripts(page);
  await page.goto(`${PAGE}?principal=1000&rate=10&periods=2`, { waitUntil: 'commit' });
  await expect.poll(() => everShown(page)).toContain('How to use it');
  release();
  await expect((await calculatorIn(page)).working).toContainText('1,210');
  expect(await everShown(page)).not.toContain('276.28');
});

test('what is typed before the script arrives is kept', async ({ page }) => {
  const release = await holdScripts(page);
  await page.goto(PAGE, { waitUntil: 'commit' });
  await page.locator('input[name=periods]').fill('2');
  release();
  await expect((await calculatorIn(page)).result('amount')).toHaveText('$1,102.50');
});

test('the answer does not wait for the chart or the mathematics', async ({ page }) => {
  await saveData(page);
  const { field, result, chart, working } = await openCalculator(page, PAGE);
  const release = await holdScripts(page);
  await field('periods').fill('2');
  await expect(result('amount')).toHaveText('$1,102.50');
  await expect(chart).toBeHidden();
  release();
  await expect(chart).toHaveAccessibleName(/2 years/);
  await expect(working).toContainText('1,102.50');
});

test('a calculator’s page gets ready by itself, so its first edit fetches nothing', async ({ page }) => {
  const { root, field, chart, working } = await openCalculator(page, PAGE);
  await expect(root.locator('.canvas > svg')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await holdScripts(page);
  await field('periods').fill('2');
  await expect(chart).toHaveAccessibleName(/2 years/);
  await expect(working).toContainText('1,102.50');
});

for (const [where, address, prepare] of [
  ['under Save-Data', PAGE, saveData],
  ['in an embed', '/embed/compound-factor/'],
]) {
  test(`${where}, nothing is fetched ahead`, async ({ page }) => {
    await prepare?.(page);
    await page.clock.install();
    const { root, field } = await openCalculator(page, address);
    const asked = [];
    page.on('request', (request) => request.resourceType() === 'script' && asked.push(request.url()));
    await page.clock.runFor(10_000);
    await expect(root.locator('.built:visible')).toHaveCount(1);
    expect(asked).toEqual([]);
    await field('periods').focus();
    await expect(root.locator('.canvas > svg')).toBeVisible();
  });
}

test('the working and the table wait for a pause, and say so', async ({ page }) => {
  await page.clock.install();
  const { root, field, chart, working } = await openCalculator(page, `${PAGE}?principal=1000&periods=1`);
  await expect(working).toContainText('1,050');
  await expect(chart).toBeVisible();
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 5000));
  await field('periods').fill('2');
  await page.clock.runFor(120);
  await expect(chart).toHaveAccessibleName(/2 years/);
  await expect(root.locator('[aria-busy=true]')).toHaveCSS('opacity', '0.35');
  await expect(working).not.toContainText('1,102.50');
  await page.clock.resume();
  await expect(working).toContainText('1,102.50');
  await expect(root.locator('[aria-busy=true]')).toHaveCount(0);
});

test.describe('when scripts fail to load', () => {
  test.use({ expectedErrors: /Failed to (load|fetch)/ });

  test('the numbers still work, and nothing stale stays on show', async ({ page }) => {
    await saveData(page);
    const { root, field, result } = await openCalculator(page, PAGE);
    await page.route('**/*.js', (route) => route.abort());
    await field('periods').fill('2');
    await expect(result('amount')).toHaveText('$1,102.50');
    await expect(root).toContainText('The chart could not load');
    await expect(root).toContainText('The working could not load');
    await expect(root).not.toContainText('276.28');
  });

  test('a calculator that cannot start says so, and shows no answer to a link', async ({ page }) => {
    await page.route('**/*.js', (route) => route.abort());
    await page.goto(`${PAGE}?rate=9`);
    await expect(page.getByText('This calculator could not start')).toBeVisible();
    await expect(page.locator('output[name=amount]')).toBeHidden();
  });
});

test('a link’s bad values are shown with their messages', async ({ page }) => {
  const { root, field } = await openCalculator(
    page,
    `${PAGE}?rate=<b>x</b>&period=eon&currency=ZZZ&utm_source=mail`,
  );
  await expect(field('rate')).toHaveValue('<b>x</b>');
  await expect(field('rate')).toHaveAttribute('aria-invalid', 'true');
  await expect(field('period')).toHaveValue('eon');
  await expect(field('period')).toHaveAttribute('aria-invalid', 'true');
  await expect(root).toContainText('“ZZZ”, is not an ISO code');
});
