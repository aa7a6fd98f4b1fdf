import { explorableIn, differences, heights, openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/compound-factor/', id);

test.use(PHONE);

test('adding 20% makes $1,200, and is multiplying by 1.2', async ({ page }) => {
  const { moveTo, goal, slot, handle } = await open(page, 'one-multiplier');
  await moveTo(20);
  await expect(goal).toHaveText('Done: make it $1,200');
  await expect(handle()).toHaveText('×1.2');
  await expect(slot('end')).toHaveText('1,200');
});

test('it doubles in four years, each cap is taller, each year lays a tile, and ≈ comes at year 6', async ({
  page,
}) => {
  const { moveTo, goal, slot, boxes, label } = await open(page, 'year-by-year');
  for (const year of [1, 2, 3, 4, 5, 6, 7, 8]) {
    await moveTo(year);
    await expect(goal).toContainText(year === 4 ? 'Done' : 'Goal');
    await expect(slot('count')).toHaveText(String(year));
    await expect(label('×1.2')).toHaveCount(year);
    await expect(slot('equals')).toHaveText(year < 6 ? '=' : '≈');
  }
  expect(Math.min(...differences(heights(await boxes('rect.tone-rate.solid'))))).toBeGreaterThan(0);
});

test('the long tile takes in more years, ignores the principal, and turns into letters', async ({ page }) => {
  const { moveTo, label, slot, press } = await open(page, 'one-factor');
  await moveTo(4, 'Tiles');
  for (const [principal, end] of [
    [125, '259.20'],
    [875, '1,814.40'],
  ]) {
    await moveTo(principal, 'Principal');
    await expect(slot('end')).toHaveText(end);
    await expect(label('×2.0736')).toBeVisible();
  }
  await press('Show letters');
  await expect(label('×(1+i)n')).toBeVisible();
});

test('a tapped block grows by ×1.2 a year from the day that it arrives', async ({ page }) => {
  const { root, slot, label } = await open(page, 'what-interest-earns');
  await root.locator('rect.tappable').first().tap();
  for (const value of ['240', '288', '345.60', '414.72'])
    await expect(label(new RegExp(`^${value}$`))).toBeVisible();
  await expect(slot('earned')).toHaveText('214.72');
});

test('a factor below 1 shrinks, 1 changes nothing, and above 1 grows', async ({ page }) => {
  await page.goto('/guide/compound-factor/?up-or-down.rate=-5');
  const { moveTo, slot, sentence } = await explorableIn(page, 'up-or-down');
  for (const [rate, factor, end] of [
    [-5, '0.7738', 'shrinks to $773.78'],
    [0, '1', 'still $1,000'],
    [10, '1.6105', 'grows to $1,610.51'],
  ]) {
    await moveTo(rate);
    await expect(slot('factor')).toHaveText(factor);
    await expect(sentence).toContainText(end);
  }
});

test('by year 20, interest on interest is the largest part', async ({ page }) => {
  const { drag, boxes, slot } = await open(page, 'three-parts');
  await drag([260, 0]);
  await expect(slot('end')).toHaveText('46,609.57');
  const [principal, blocks, extra] = heights(await boxes('rect.solid'));
  expect(extra).toBeGreaterThan(Math.max(principal, blocks));
});
