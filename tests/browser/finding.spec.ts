import { PHONE } from './support/explorable.ts';
import { expect, openCalculator, test } from './support/site.ts';

test.use(PHONE);

for (const [reader, menu, link, path] of [
  ['a student', 'Guide', 'Doubling time', '/guide/doubling-time/'],
  ['a borrower', 'Calculators', 'What does this loan really cost?', '/calculators/loan/'],
  ['a teacher', 'Teach', 'Set homework', '/teach/homework/'],
]) {
  test(`${reader} finds their page in two taps`, async ({ page }) => {
    await page.goto('/reference/');
    await page.getByRole('banner').getByRole('link', { name: menu }).tap();
    await page.getByRole('main').getByRole('link', { name: link }).first().tap();
    await expect(page).toHaveURL((url) => url.pathname === path);
  });
}

test('a loan opens on four inputs, and an option that is set is never out of sight', async ({ page }) => {
  const bare = await openCalculator(page, '/calculators/loan/');
  const shown = bare.root.locator('.inputs :is(input, select)[name]:visible');
  await expect(shown).toHaveCount(4);

  const { root, field, showOptions } = await openCalculator(page, '/calculators/loan/?periods=1&extra=50');
  await expect(field('extra')).toBeVisible();
  await expect(shown).toHaveCount(5);
  await expect(root.locator('.field', { has: page.locator('[name=periods]') })).toContainText(/month(?!s)/);

  await showOptions();
  await root.getByRole('group', { name: 'Other costs' }).getByLabel('Upfront fee').fill('200');
  await showOptions();
  await expect(shown).toHaveCount(6);
  await expect(field('upfrontFee')).toHaveValue('200');
  await field('upfrontFee').fill('');
  await expect(field('upfrontFee')).toBeFocused();
});

test('a worksheet keeps its topics folded, unless one is at fault', async ({ page }) => {
  await page.goto('/teach/worksheet/');
  await expect(page.getByText('Choose topics (all 25 topics)')).toBeVisible();
  await expect(page.getByLabel('Every topic')).toBeHidden();
  await page.goto('/teach/worksheet/?topics=nonsense&currency=nonsense');
  await expect(page.getByLabel('Every topic')).toBeVisible();
  await expect(page.locator('#set-currency')).toBeVisible();
});
