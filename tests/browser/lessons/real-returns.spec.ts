import { openExplorable, PHONE, widths } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const PATH = '/guide/real-returns/';
const open = (page, id) => openExplorable(page, PATH, id);

test.use(PHONE);

test('inflation stretches the loaves and leaves the money alone', async ({ page }) => {
  const { moveTo, slot, sentence, boxes, goal, label } = await open(page, 'loaf-ruler');
  const money = widths(await boxes('rect'));
  await moveTo(20, 'Inflation');
  // 30 ÷ 2.40.
  await expect(slot('loaves')).toHaveText('12.5');
  await expect(sentence).toContainText('The $6 left over buys 2.5 loaves more');
  expect(widths(await boxes('rect'))).toEqual(money);
  const [[interest], [, green]] = [await boxes('rect.tone-interest'), await boxes('.loaves.tone-deposits')];
  expect(green.width / interest.width).toBeCloseTo(0.6, 1);
  await expect(label('price:')).toHaveText(['Old price: 3 loaves at $2', 'New price: 2.5 loaves at $2.40']);
  const [grey, enlarged] = [
    (await boxes('.loaves.solid.tone-muted'))[0],
    (await boxes('.loaves.tone-deposits')).at(-1),
  ];
  expect(grey.width).toBeCloseTo(enlarged.width, 0);
  expect(enlarged.width).toBeGreaterThan(2 * green.width);
  await moveTo(80, 'Return');
  await expect(goal).toContainText('Goal');
  await moveTo(50, 'Inflation');
  await expect(goal).toContainText('Done');
});

test('the loaves grow by a quarter each year, and $12.80 meets the goal', async ({ page }) => {
  const { moveTo, label, goal, sentence } = await open(page, 'goal-in-loaves');
  await expect(sentence).toContainText('grows to $18');
  await moveTo(9.6);
  await expect(sentence).toContainText('$21.60. At year 2’s price, that leaves you 2.5 loaves short');
  await moveTo(12.8);
  await expect(label('buys')).toContainText(['6.4 loaves', '8 loaves', '10 loaves']);
  await expect(goal).toContainText('Done');
});

test('a tax of 30% takes half of the gain under inflation, and 60% takes it all', async ({ page }) => {
  const { moveTo, root, label, sentence, goal } = await open(page, 'tax-bite');
  await expect(label('12.5 loaves')).toHaveCount(2);
  await moveTo(25);
  await root.getByRole('button', { name: 'one step up' }).click();
  // 23.50 ÷ 2 and 27 ÷ 2.40.
  await expect(sentence).toHaveText(
    'With steady prices you gain 1.75 loaves. With inflation you gain 1.25 loaves.',
  );
  await moveTo(60);
  await expect(goal).toContainText('Done');
});

test('inflation lightens a fixed debt, and cancels the interest at the loan’s own rate', async ({ page }) => {
  const { moveTo, sentence, goal } = await open(page, 'fixed-debt');
  // 30 ÷ 2.40, and then 30 ÷ 2.50.
  await expect(sentence).toContainText('12.5 loaves, just as both sides expected');
  await moveTo(25);
  await expect(sentence).toContainText('12 loaves. That is 0.5 loaves less');
  await moveTo(50);
  await expect(goal).toContainText('Done');
});

test('released links open the same problems', async ({ page }) => {
  // 10,000 × 1.07³⁰ is 76,122.55, and equal inflation takes it back.
  await page.goto(`${PATH}?lines.inflation=7#lines`);
  await expect(page.locator('output[name=amount]')).toHaveText('$76,122.55');
  await expect(page.locator('output[name=realAmount]')).toHaveText('$10,000.00');
  await page.goto(`${PATH}?rate.rate=110&rate.inflation=100#rate`);
  await expect(page.locator('output[name=realRate]')).toHaveText('5%');
});
