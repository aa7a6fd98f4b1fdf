import { readFileSync } from 'node:fs';
import { SWEEP } from '../support/sample.ts';
import { calculatorIn, expect, openCalculator, test } from './support/site.ts';

const PAGE = '/calculators/compound-factor/';

test('the answer, the working, the chart, the table and the address follow typing', async ({ page }) => {
  const { field, result, sentence, working, chart, table } = await openCalculator(page, PAGE);
  await field('principal').fill('5k');
  await field('rate').fill('6');
  await field('periods').fill('10');
  await expect(result('amount')).toHaveText('$8,954.24');
  await expect(sentence).toHaveText('$5,000 grows to $8,954.24 in 10 years at 6% a year, compounded yearly.');
  await expect(working).toContainText('8,954.24');
  await expect(chart).toHaveAccessibleName(/10 years/);
  await expect(table.getByRole('row').last()).toContainText('$8,954.24');
  await expect(page).toHaveURL(/principal=5000&rate=6&periods=10/);
  await page.reload();
  await expect((await calculatorIn(page)).result('amount')).toHaveText('$8,954.24');
});

test('half-typed text raises no error, and wrong text leaves no answer', async ({ page }) => {
  const { field, result, message, chart, working } = await openCalculator(page, PAGE);
  await field('rate').fill('-');
  await expect(result('amount')).toHaveText('—');
  await expect(field('rate')).not.toHaveAttribute('aria-invalid');
  await field('rate').fill('5 cats');
  await expect(field('rate')).toHaveAttribute('aria-invalid', 'true');
  await expect(field('rate')).toHaveAccessibleDescription(/not a number/);
  await expect(chart).toBeHidden();
  await expect(working).toBeHidden();
  await field('rate').fill('0.05');
  await message('rate').getByRole('button', { name: 'Did you mean 5%?' }).click();
  await expect(result('amount')).toHaveText('$1,276.28');
});

test('solving for another unknown starts from the same problem', SWEEP, async ({ page }) => {
  const { field, result, problem } = await openCalculator(page, `${PAGE}?principal=1000&rate=10&periods=2`);
  await field('solve').selectOption('periods');
  await expect(field('amount')).toHaveValue('1,210');
  await expect(result('periods')).toHaveText('2 years');
  await field('rate').fill('0');
  await expect(problem).toContainText('never');
});

test('the rate’s unit changes the box and not the link', SWEEP, async ({ page }) => {
  const { field, result, showOptions } = await openCalculator(page, PAGE);
  await showOptions();
  await field('unit').selectOption('multiplier');
  await expect(field('rate')).toHaveValue('1.05');
  await field('rate').fill('0.95');
  await expect(result('amount')).toHaveText('$773.78');
  await expect(page).toHaveURL(/rate=-5&/);
});

test('a slider moves by keyboard and never limits typing; reset goes back', async ({ page }) => {
  const { root, field, button, result } = await openCalculator(page, PAGE);
  await root.getByRole('slider', { name: 'Slider for time' }).press('ArrowRight');
  await expect(field('periods')).toHaveValue('6');
  await field('periods').fill('100');
  await field('periods').press('Enter');
  await expect(result('amount')).toHaveText('$131,501.26');
  await button('Reset').click();
  await expect(result('amount')).toHaveText('$1,276.28');
  await expect(page).toHaveURL(PAGE);
});

test('currency and number format', async ({ page }) => {
  const { field, result, showOptions } = await openCalculator(page, PAGE);
  await showOptions();
  await field('currency').selectOption('EUR');
  await field('locale').selectOption('de-DE');
  await expect(result('amount')).toHaveText('1.276,28 €');
  await expect(field('principal')).toHaveValue('1.000');
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('the answer, the working and the chart agree on how to write numbers', async ({ page }) => {
    const { result, working } = await openCalculator(page, PAGE);
    await expect(result('amount')).toHaveText('1.276,28 $');
    await page.mouse.wheel(0, 300);
    await expect(working).toContainText('1.276,28');
  });
});

test('a long table is paged, and downloads whole', SWEEP, async ({ page }) => {
  const { table, button } = await openCalculator(page, `${PAGE}?principal=1000&rate=5&periods=100`);
  await expect(table.getByRole('row')).toHaveCount(13);
  await button('Last page').click();
  await expect(table.getByRole('row').last()).toContainText('$131,501.26');
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download CSV').click()]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trimEnd()
    .split('\r\n');
  expect(lines).toHaveLength(102);
  expect(lines.slice(0, 4)).toEqual([
    'Year,Factor,Interest (USD),Amount (USD)',
    '0,1,,1000.00',
    '1,1.05,50.00,1050.00',
    '2,1.1025,52.50,1102.50',
  ]);
});

test('the chart has tooltips, and downloads as a picture', async ({ page }) => {
  const { root, chart, button } = await openCalculator(page, `${PAGE}?principal=1000&rate=10&periods=2`);
  await chart.hover();
  await expect(root.locator('.chart-view')).toContainText('$1,100.00');
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download chart').click()]);
  const picture = readFileSync(await download.path());
  expect(picture.toString('latin1', 1, 4)).toBe('PNG');
  expect(picture.readUInt32BE(16)).toBeGreaterThanOrEqual(1280);
});

test('the formula and the link can be copied', async ({ page, context, site }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const { button } = await openCalculator(page, PAGE);
  await button('Copy formula').click();
  await expect.poll(clipboard).toBe('=FV(0.05, 5, 0, -1000)');
  await button('Share').click();
  await button('Copy link').click();
  await expect
    .poll(clipboard)
    .toBe(`${site}${PAGE}?solve=amount&principal=1000&rate=5&periods=5&unit=percent&period=year`);
  await page.keyboard.press('Escape');
  await expect(button('Share')).toBeFocused();
});

test('scenarios are kept, compared and carried in the link', async ({ page }) => {
  const { field, button } = await openCalculator(page, `${PAGE}?principal=1000&rate=10&periods=2`);
  const scenarios = page.getByRole('region', { name: 'Scenarios compared' });
  await button('Keep scenario').click();
  await field('s1.name').fill('<i>Low</i>');
  await field('rate').fill('20');
  await button('Keep scenario').click();
  await expect(page).toHaveURL(/s2\.rate=20/);
  await page.reload();
  await expect(scenarios).toContainText('$230.00 more than <i>Low</i>');
  await expect(scenarios.getByRole('img')).toHaveAccessibleName(
    '<i>Low</i>: $1,210.00; Scenario 2: $1,440.00.',
  );
  await button('Remove Scenario 2').click();
  await expect(page).not.toHaveURL(/s2\./);
});

test('on a phone the answer stays in view while typing', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 400 });
  const { field, result } = await openCalculator(page, PAGE);
  await field('periods').fill('6');
  await expect(result('amount')).toBeInViewport();
  await expect(field('periods')).toBeInViewport();
});
