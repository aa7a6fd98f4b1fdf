import { openExplorable, PHONE, spread, widths } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/solving-backwards/', id);

test.use(PHONE);

test('each tile to the left divides by 1.2', async ({ page }) => {
  const { drag, slot, label } = await open(page, 'walk-back');
  await expect(slot('start')).toHaveText('3,000');
  await drag([-41, 0]);
  await expect(slot('start')).toHaveText('2,500');
  await expect(label('÷1.2')).toHaveCount(2);
});

test('the target widens the gap, and sliding it changes both sums but not the count', async ({ page }) => {
  const { moveTo, slot, boxes } = await open(page, 'fill-the-gap');
  const gap = async () => widths(await boxes('rect.tone-second'))[0];
  const narrow = await gap();
  await moveTo(2, 'Target');
  const wide = await gap();
  expect(wide).toBeGreaterThan(narrow);
  await moveTo(1000, 'Start');
  await expect(slot('target')).toHaveText('2,000');
  await expect(slot('count')).toHaveText('3.80');
  expect(await gap()).toBeCloseTo(wide, 0);
});

test('two ×9 tiles reach 81, one reaches 9, and half of one reaches 3', async ({ page }) => {
  const { moveTo, slot } = await open(page, 'part-of-a-tile');
  for (const [stop, length, reached] of [
    [4, '2', '81'],
    [2, '1', '9'],
    [1, '1/2', '3'],
  ]) {
    await moveTo(stop);
    await expect(slot('length')).toHaveText(length);
    await expect(slot('reached')).toHaveText(reached);
  }
});

test('a factor is cut into equal pieces, one for each year', async ({ page }) => {
  const { moveTo, slot, boxes, goal } = await open(page, 'equal-cuts');
  await moveTo(5, 'Years');
  await moveTo(2, 'Whole factor');
  await expect(goal).toContainText('Done');
  await expect(slot('rate')).toHaveText('14.87%');
  const pieces = widths(await boxes('rect.tone-rate'));
  expect([pieces.length, spread(pieces) < 2]).toEqual([5, true]);
});

test('each hunt ends on the target, and shows the formula that finds it', async ({ page }) => {
  const { press, moveTo, goal, root, sentence } = await open(page, 'three-ways');
  // 12,000 ÷ 1.790848; ln 2.4 ÷ ln 1.06; and 2.4^0.1.
  for (const [name, stop, answer, formula] of [
    ['start', 6800, '$6,700.74', 'principal'],
    ['time', 15, '15.02 years', 'periods'],
    ['rate', 9.25, '9.15%', 'rate'],
  ]) {
    await press(`Find the ${name}`);
    await expect(goal).toContainText('Goal');
    await moveTo(stop);
    await expect(sentence).toContainText(answer);
    await expect(root.locator(`[data-formula=${formula}]`)).toBeVisible();
  }
});
