import { expect, openCalculator, test } from './support/site.ts';

test('a saver adds a withdrawal and learns when the money runs out', async ({ page }) => {
  const link = '/calculators/compound-interest/?principal=1000&rate=10&years=9&depositsPerYear=1&inflation=2';
  const { field, result, sentence } = await openCalculator(page, link);
  await expect(field('inflation')).toBeVisible();
  await field('deposit').fill('-400');
  await expect(result('amount')).toHaveText('$0.00');
  await expect(sentence).toContainText('empties the account after 4 years');
});

test('a column of returns is pasted', async ({ page }) => {
  const { field, result } = await openCalculator(page, '/calculators/variable-returns/?principal=1000');
  await field('returns').fill('21%\n0%\n');
  await expect(result('compoundRate')).toHaveText('10%');
  await expect(page).toHaveURL(/returns=21(;|%3B)0/);
});

test('a date that could be either way round is put to the reader', async ({ page }) => {
  const { field, result, button } = await openCalculator(page, '/calculators/day-count/?start=2026-03-01');
  await field('end').fill('03/04/2026');
  await expect(field('end')).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.press('Tab');
  await expect(button('3 April 2026')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(result('days')).toHaveText('33');
});

test('a bank’s figure is explained, and the link leads to its working', async ({ page }) => {
  const { field, result, root } = await openCalculator(
    page,
    '/calculators/reconcile/?deposit=25&rate=5&years=1',
  );
  await field('observed').fill('$417.82');
  await expect(result('explanation')).toContainText('applied every month');
  await root.getByRole('link', { name: 'See its working' }).first().click();
  await expect(page.locator('output[name=amount]')).toHaveText('$417.82');
});

test('a country is found by keyboard, and only its series is fetched', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(...(request.url().match(/(?<=prices\/).*/) ?? [])));
  const { field, sentence, chart, showOptions } = await openCalculator(
    page,
    '/calculators/inflation/?from=2000&to=2020',
  );
  await field('series').focus();
  await page.keyboard.type('germ');
  await page.keyboard.press('Enter');
  await expect(field('series')).toHaveValue('Germany');
  await expect(sentence).toContainText('Germany');
  await showOptions();
  await field('scale').selectOption('log');
  await expect(chart).toHaveAttribute('aria-label', /log scale/);
  expect(fetched.filter((file) => file !== 'us-cpi.json')).toContain('DEU.json');
  expect(fetched.length).toBeLessThanOrEqual(3);
});

test('a month that was never published gets the nearest that were', async ({ page }) => {
  const { field, message } = await openCalculator(page, '/calculators/inflation/');
  await field('to').fill('Oct 2025');
  await expect(message('to')).toContainText('September 2025 and November 2025');
});

test('a loan’s schedule ends at zero, by payment and by year', async ({ page }) => {
  const { table, button } = await openCalculator(
    page,
    '/calculators/loan/?principal=427500&rate=3.875&periods=360',
  );
  await button('Last page').click();
  await expect(table.getByRole('row').last()).toHaveText(/^360\$2,012\.53.*\$0\.00$/);
  await button('Year by year').click();
  await expect(table.getByRole('row').nth(1)).toContainText('$24,123.12');
});

test('a card that never clears says so at once', async ({ page }) => {
  const { problem } = await openCalculator(page, '/calculators/credit-card/?balance=3000&rate=12&payment=30');
  await expect(problem).toContainText(/never clears.*\$30\.01/);
});
