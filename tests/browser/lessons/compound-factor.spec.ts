import {
  differences,
  explorableIn,
  heights,
  openExplorable,
  PHONE,
  questionIn,
  spread,
} from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/compound-factor/', id);

test.use(PHONE);

test('the tile shows 1 plus the rate', async ({ page }) => {
  const { moveTo, goal, slot, label } = await open(page, 'one-multiplier');
  await expect(label('×1.2')).toBeVisible();
  await moveTo(35);
  await expect(label('×1.35')).toBeVisible();
  await expect(slot('end')).toHaveText('1,350');
  await expect(goal).toContainText('Done');
});

test('the bank is not done until last year’s interest has been paid too, which is the pink part', async ({
  page,
}) => {
  const { moveTo, slot, boxes, goal } = await open(page, 'second-year');
  const tall = async (part) => (await boxes(`rect.solid[data-part=${part}]`)).at(-1).height;
  await moveTo(10);
  expect(await tall('extra')).toBe(0);
  await expect(goal).toContainText('Goal');
  await moveTo(12);
  await expect(slot('extra')).toHaveText('40');
  await expect(slot('end')).toHaveText('1,440');
  expect((await tall('again')) / (await tall('extra'))).toBeCloseTo(5, 0);
});

test('each year lays a tile, the principal’s part stays the same, and the pink part grows', async ({
  page,
}) => {
  const { moveTo, goal, slot, boxes, label } = await open(page, 'year-by-year');
  for (const year of [1, 2, 3, 4, 5, 6]) {
    await moveTo(year);
    await expect(goal).toContainText(year === 4 ? 'Done' : 'Goal');
    await expect(slot('count')).toHaveText(String(year));
    await expect(label('×1.2')).toHaveCount(year);
  }
  await expect(label('$297.66 on earlier interest')).toBeVisible();
  expect(spread(heights(await boxes('rect.tone-interest')))).toBeLessThan(0.5);
  const pinks = heights(await boxes('rect.tone-interest-on-interest'));
  expect(pinks).toHaveLength(5);
  expect(Math.min(...differences(pinks))).toBeGreaterThan(0);
});

test('joining the tiles leaves the last bar where it was, and the long tile suits any start', async ({
  page,
}) => {
  const { moveTo, boxes, slot, goal } = await open(page, 'join-the-tiles');
  const before = await boxes('rect[data-part=end]');
  await moveTo(4);
  await expect(goal).toContainText('Done');
  expect(heights(await boxes('rect[data-part=end]'))).toEqual(heights(before));
  // 1.44 × 1.44.
  await expect(slot('factor')).toHaveText('2.0736');
  await expect(slot('end')).toHaveText('2,073.60');
});

test('every piece stretches alike, so the factor ignores the principal', async ({ page }) => {
  const { moveTo, label, slot, press, sentence } = await open(page, 'one-factor');
  await moveTo(3, 'Years');
  for (const [principal, end] of [
    [300, '518.40'],
    [500, '864'],
  ]) {
    await moveTo(principal, 'Principal');
    await expect(slot('end')).toHaveText(end);
    await expect(label('×1.728')).toBeVisible();
    await expect(label('172.80')).toHaveCount(principal / 100);
  }
  await press('Letters');
  await expect(label(/^×\(1 \+ i\)$/)).toHaveCount(3);
  await expect(sentence).toContainText(/P is \$500.*i is 0\.2.*n is 3.*A is \$864/);
});

test('the middle part climbs in a straight line, and the pink part is the largest by year 20', async ({
  page,
}) => {
  const { moveTo, slot, sentence } = await open(page, 'three-parts');
  // Printed tables give F/P at 8% as 4.6610 for 20 periods and 2.1589 for 10, and 20 × 800 is 16,000.
  await expect(slot('end')).toHaveText('46,609.57');
  await expect(sentence).toContainText(/principal has earned \$16,000.*on interest adds \$20,609\.57/);
  await moveTo(10, 'Years');
  await expect(sentence).toContainText(/principal has earned \$8,000.*on interest adds \$3,589\.25/);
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

test('the opening guess is drawn across the last picture', async ({ page }) => {
  await page.goto('/guide/compound-factor/');
  await (await questionIn(page, 'twenty-years')).type('26000');
  const { label } = await explorableIn(page, 'three-parts');
  await expect(label('Your guess: $26,000')).toBeVisible();
});
