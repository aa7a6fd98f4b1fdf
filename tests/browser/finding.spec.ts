import { PHONE } from './support/explorable.ts';
import { expect, test } from './support/site.ts';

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
