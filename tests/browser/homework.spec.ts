import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { writeHandIn } from '../../src/lib/homework/hand-in.ts';
import { SWEEP } from '../support/sample.ts';
import { expect, openCalculator, test } from './support/site.ts';

const NAME = '<img src=x> =Pupil';

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag22aa']).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('a teacher sets a calculation in their own words, a pupil hands it in, and it is marked again', async ({
  page,
}) => {
  const { button } = await openCalculator(
    page,
    '/calculators/compound-factor/?principal=1000&rate=10&periods=2',
  );
  await button('Share').click();
  await page.goto(await page.getByRole('link', { name: 'Set it as homework' }).getAttribute('href'));
  await page
    .getByLabel('Your question 1, in your words')
    .fill('<b>Grow</b> [principal] at [rate] for 2 years.');
  await page.getByLabel('Title').fill('Week 1');
  await page.getByText('QR code').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await expect(page.locator('.sample')).toContainText('<b>Grow</b> $');
  await expectAccessible(page);

  await page.goto(await page.getByLabel('The link for your class').inputValue());
  await page.getByLabel('Your name').fill(NAME);
  await page.keyboard.press('Enter');
  const [sum] = /(?<=\$)[\d,]+/.exec(await page.locator('.question').textContent());
  await page.getByLabel('Your answer').fill(`${sum} × 1.2`);
  await page.reload();
  await expect(page.getByLabel('Your answer')).toHaveValue(`${sum} × 1.2`);
  await expect(page.getByText('Worked solution')).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Hand in' }).click();
  await page.getByRole('button', { name: 'Yes, hand it in' }).click();
  await expect(page.getByText('Your marks: 0 of 1')).toBeVisible();
  await expect(page.getByText('Worked solution')).toBeVisible();
  await expectAccessible(page);

  const link = await page.getByLabel('Your hand-in link').inputValue();
  expect(new URL(link).search).toBe('');
  await page.goto(link);
  await expect(page.getByRole('rowheader', { name: NAME })).toBeVisible();
  await expect(page.locator('.mistakes')).toContainText('simple interest');
  await page.getByRole('button', { name: 'Q1: wrong' }).click();
  await expect(page.locator('.answer-detail')).toContainText(`${sum} × 1.2`);
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download CSV' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(`${NAME},1,`);
});

test('200 hand-ins are marked, and a damaged one is reported', SWEEP, async ({ page }) => {
  const codes = Array.from({ length: 200 }, (_, number) =>
    writeHandIn({
      query: 'count=10&seed=1&v=3',
      name: `Pupil ${number}`,
      answers: ['1'],
      locale: 'en-US',
      at: number,
    }),
  );
  await page.goto('/teach/results/');
  await page.getByLabel('Hand-in links').fill([codes[0].slice(0, -9), ...codes].join('\nHere is mine: '));
  await expect(page.locator('tbody tr')).toHaveCount(200, { timeout: 90_000 });
  await expect(page.getByText('line 1, from Pupil 0, is damaged')).toBeVisible();
});

test('a guess can still be shared after an input is changed', async ({ page }) => {
  const { root, field, button } = await openCalculator(
    page,
    '/calculators/compound-factor/?principal=1000&rate=10&periods=30&ask=amount',
  );
  await root.getByLabel('Your guess').fill('4000');
  await page.keyboard.press('Enter');
  await field('periods').fill('20');
  await button('Share').click();
  await page.goto(await page.getByRole('dialog').getByLabel('Link', { exact: true }).inputValue());
  await expect(root).toContainText('Your guess, before the numbers were changed: $4,000');
  await expect(field('periods')).toHaveValue('20');
});

for (const [address, names] of [
  ['compound-interest/?principal=1000&rate=100&years=1&compounding=365', 'principal rate years compounding'],
  [
    'compound-interest/?principal=1000&rate=5&years=9&deposit=50&compounding=12&timing=begin&depositGrowth=2&feeRate=1&inflation=3',
    'principal rate years deposit depositsPerYear compounding timing depositGrowth feeRate inflation',
  ],
  ['loan/?principal=9000&rate=7&periods=36&balloon=2000', 'principal rate rateType periods balloon'],
  ['tvm/?solve=pmt&periods=60&rate=6&pv=9000&paymentsPerYear=12', 'periods rate pv paymentsPerYear timing'],
]) {
  test(`at 1280×720, the projector shows just the inputs of ${address}`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    const { root } = await openCalculator(page, `/calculators/${address}&present=1`);
    const controls = root.locator('.presenting .inputs [name]');
    await expect(controls).toHaveCount(names.split(' ').length);
    expect(await controls.evaluateAll((all) => all.map(({ name }) => name).join(' '))).toBe(names);
    for (const control of await controls.all()) await expect(control).toBeInViewport({ ratio: 0.99 });
  });
}
