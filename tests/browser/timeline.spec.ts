import { SWEEP } from '../support/sample.ts';
import { PHONE } from './support/explorable.ts';
import { calculatorIn, expect, openCalculator, test } from './support/site.ts';

const PAGE = '/calculators/timeline/';

test.use(PHONE);

test('rows are added, solved for, removed and brought back, by keyboard', async ({ page }) => {
  const { field, result, button, root } = await openCalculator(page, `${PAGE}?flows=1000@0&rates=10@0&at=2`);
  await expect(result('value')).toHaveText('$1,210.00');
  await button('+ Add a payment').press('Enter');
  await expect(field('flows.1.amount')).toBeFocused();
  await page.keyboard.type('-600');
  // 1,210 − 600 × 1.1
  await expect(result('value')).toHaveText('$550.00');
  await field('flows.1.amount').fill('-?');
  await expect(result('x')).toHaveText('$1,100.00');
  await page.keyboard.press('Tab');
  await page.keyboard.type('24 months');
  await expect(result('x')).toHaveText('$1,210.00');
  await expect(page).toHaveURL(/flows=1000@0;-x@24m/);

  await button('Remove payment 2').press('Enter');
  await expect(root.getByRole('group', { name: /^Payment \d/ })).toHaveCount(1);
  await button('Undo').press('Enter');
  await expect(result('x')).toHaveText('$1,210.00');
});

test('a row’s options make a series, and one that outgrows the rate has no value', async ({ page }) => {
  const { field, result, button, root } = await openCalculator(page, `${PAGE}?flows=100@1&rates=5@0`);
  await button('Payment 1: options').click();
  await field('flows.0.count').fill('for ever');
  await expect(result('value')).toHaveText('$2,000.00');
  await field('flows.0.growth').fill('5');
  await expect(root).toContainText(/no value/);
});

test('a bad row is marked, and it and the others survive a reload', async ({ page }) => {
  const { field, root } = await openCalculator(page, PAGE);
  await field('flows.1.amount').fill('<b>ten; or so');
  await page.keyboard.press('Tab');
  await expect(root.locator('.list-row.faulty')).toHaveCount(1);
  await expect(page).toHaveURL(/ten/);
  await page.reload();
  await calculatorIn(page);
  await expect(field('flows.1.amount')).toHaveValue('<b>ten; or so');
  await expect(field('flows.2.amount')).toHaveValue('2,500');
});

test('a starting point keeps the reader’s own rows to go back to', async ({ page }) => {
  const { result, button, root } = await openCalculator(page, `${PAGE}?flows=1000@0&rates=10@0&at=2`);
  await button('A project').click();
  await expect(root).toContainText('Net present value against the rate');
  await button('Yours').click();
  await expect(result('value')).toHaveText('$1,210.00');
});

test('a pasted export asks about a doubtful date', async ({ page }) => {
  const { result, button, root } = await openCalculator(page, `${PAGE}?flows=-1@0;2@1&rates=x@0&at=5`);
  await button('Paste a list').click();
  await root.getByLabel('Amounts, with').fill('Date\tAmount\n\n03/04/2022\t-1,000.00\n03/04/2023\t1,100.00');
  await expect(button('Use these')).toHaveCount(0);
  await button('Day first: 3 April 2022').click();
  await button('Use these').click();
  await expect(result('x')).toHaveText('10%');
  await expect(page).toHaveURL(/2022-04-03/);
});

test('1,000 pasted rows go in a link that opens again', SWEEP, async ({ page }) => {
  const { result, button, root } = await openCalculator(page, `${PAGE}?flows=1@0&rates=0@0`);
  await button('Paste a list').click();
  await root.getByLabel('Amounts, with').fill(Array.from({ length: 1000 }, (_, row) => row + 1).join('\n'));
  await button('Use these').click();
  await expect(result('value')).toHaveText('$500,500.00');
  await expect(page).toHaveURL(/#\?flows=/);
  await page.reload();
  await expect(result('value')).toHaveText('$500,500.00');
  await expect(root).toContainText('1–10 of 1,000');
});
