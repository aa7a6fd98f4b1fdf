import { sampledIf, SWEEP } from '../support/sample.ts';
import { expect, test } from './support/site.ts';

for (const [query, first] of [
  ['APY', '/guide/nominal-and-effective/'],
  ['rule of 72', '/guide/doubling-time/'],
  ['CAGR', '/guide/solving-backwards/'],
  ['mortgage', '/calculators/loan/'],
  ['CPI', '/guide/purchasing-power/'],
]) {
  test(
    `“${query}” finds its page first, with clean excerpts`,
    sampledIf(query === 'APY'),
    async ({ page }) => {
      await page.goto('/');
      await page.getByRole('button', { name: 'Search' }).press('Enter');
      await page.getByRole('searchbox').fill(query);
      const results = page.getByRole('dialog').getByRole('list');
      await expect(results.getByRole('link').first()).toHaveAttribute('href', first);
      await expect(results).not.toContainText(/\\|[{}^]|Download|Share/);
      await expect(results.locator('a[href*="/embed/"]')).toHaveCount(0);
      await page.keyboard.press('Enter');
      await expect(page).toHaveURL(first);
    },
  );
}

for (const [query, address] of [
  ['annuity due', '/guide/timelines/'],
  ['deferred', '/guide/timelines/'],
  ['sinking fund', '/guide/timelines/'],
  ['gradient', '/guide/timelines/'],
  ['equation of value', '/guide/timelines/'],
  ['XIRR', '/calculators/timeline/'],
]) {
  test(`“${query}” finds ${address}`, SWEEP, async ({ page }) => {
    await page.goto('/');
    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill(query);
    await expect(page.getByRole('dialog').locator(`a[href^="${address}"]`).first()).toBeInViewport();
  });
}

test('typed markup stays text, and finding nothing is said', async ({ page }) => {
  await page.goto('/');
  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('"<qqq>zzzz"');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(
    'Nothing was found for “"<qqq>zzzz"”',
  );
});

test('a nonsense word is not found by its first letter', async ({ page }) => {
  await page.goto('/');
  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('zzqq');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Nothing was found');
});
