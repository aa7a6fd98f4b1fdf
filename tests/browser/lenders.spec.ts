import { PHONE } from './support/explorable.ts';
import { calculatorIn, expect, openCalculator, test } from './support/site.ts';

test.use(PHONE);

test('a borrower says how the rate was quoted, without opening anything', async ({ page }) => {
  const { field, result } = await openCalculator(
    page,
    '/calculators/loan/?principal=56500&rate=2.86&periods=108',
  );
  await expect(result('payment')).toHaveText('$593.98');
  await expect(field('balloon')).toBeHidden();
  await field('rateType').selectOption('flat');
  await expect(result('payment')).toHaveText('$657.81');
  await expect(result('apr')).toHaveText('5.259%');
});

test('a change of rate is added by keyboard, and goes in the link', async ({ page }) => {
  const { root, field, result, button, showOptions } = await openCalculator(
    page,
    '/calculators/loan/?principal=3310&rate=10&periods=3&paymentsPerYear=1',
  );
  await showOptions();
  await button('+ Add a change').press('Enter');
  await page.keyboard.type('2');
  await field('changes.0.rate').fill('20');
  // 1,331, and then 1,512 twice.
  await expect(result('totalPaid')).toHaveText('$4,355.00');
  await expect(page).toHaveURL(/changes=2,rate:20/);
  await field('changes.0.payment').fill('9');
  await expect(root.locator('.list-row.faulty')).toContainText('from 1 to 3');
});

test('a payment is explained, and its link opens the same loan', async ({ page }) => {
  const { root, field, result } = await openCalculator(
    page,
    '/calculators/reconcile/?principal=56500&rate=2.86&years=9',
  );
  await field('observed').fill('657.81');
  await expect(result('match')).toHaveText('Exact match');
  await root.getByRole('link', { name: 'See its working' }).click();
  await expect(page).toHaveURL(/loan/);
  await expect((await calculatorIn(page)).result('payment')).toHaveText('$657.81');
});
