import { openExplorable, PHONE } from '../support/explorable.ts';
import { expect, openCalculator, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/five-keys/', id);

test.use(PHONE);

test('each key lights its part, and flipping PV works FV out again', async ({ page }) => {
  const { root, sentence, drag, slot } = await open(page, 'key-arrows');
  for (const [key, lit] of [
    ['N', 'rect.tone-periods.solid'],
    ['I/Y', 'rect.tone-rate.solid'],
    ['PV', '.chosen .tone-principal'],
    ['PMT', '.chosen .tone-deposits'],
    ['FV', '.chosen .tone-total'],
  ]) {
    await root.getByRole('button', { name: key, exact: true }).click();
    await expect(sentence).toHaveText(new RegExp(`^${key}`));
    await expect(root.locator(lit).first()).toBeAttached();
  }
  await drag([0, -90], 'PV');
  await expect(slot('pv')).toHaveText('1,000');
  await expect(slot('fv')).toHaveText('324');
});

test('the bank’s side flips every sign and no size, and BGN adds a year’s growth to the payments', async ({
  page,
}) => {
  const { press, slot, sentence } = await open(page, 'key-arrows');
  await press('Be the bank');
  for (const [name, text] of Object.entries({ pv: '1,000', pmt: '500', fv: '−2,986' }))
    await expect(slot(name)).toHaveText(text);
  await expect(sentence).toContainText('The bank gets $1,000');
  await press('BGN');
  // 1,331 + 1,655 × 1.1.
  await expect(slot('fv')).toHaveText('−3,151.50');
});

test('FV makes the rows equal, from either side, and is zero at 720', async ({ page }) => {
  const { moveTo, slot, sentence } = await open(page, 'fair-deal');
  for (const [payment, fv, said] of [
    [400, '(−704)', 'must pay'],
    [720, '0', 'exactly'],
    [960, '528', 'back'],
  ]) {
    await moveTo(payment);
    await expect(slot('fv')).toHaveText(fv);
    await expect(sentence).toContainText(said);
  }
});

test('the calculator in the lesson answers its checks', async ({ page }) => {
  const { field, result } = await openCalculator(page, '/guide/five-keys/', '#keys');
  await expect(result('pmt')).toHaveText('−$720.00');
  await field('paymentsPerYear').selectOption('12');
  for (const [name, text] of Object.entries({ periods: '48', rate: '9', pv: '15000' }))
    await field(name).fill(text);
  await expect(result('pmt')).toHaveText('−$373.28');
});
