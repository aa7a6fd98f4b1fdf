import { explorableIn, heights, openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/decay/', id);

test.use(PHONE);

test('leaving $750 is a multiplier of 0.75', async ({ page }) => {
  const { moveTo, goal, slot } = await open(page, 'one-multiplier');
  await moveTo(-25);
  await expect(goal).toHaveText('Done: make it $750');
  await expect(slot('multiplier')).toHaveText('0.75');
});

test('the magnified picture never changes, and a fixed amount does reach zero', async ({ page }) => {
  const { moveTo, boxes, slot, press } = await open(page, 'never-zero');
  const inLens = async () => heights(await boxes('rect.tone-principal.solid')).map(Math.round);
  const first = await inLens();
  await moveTo(20);
  expect(await inLens()).toEqual(first);
  await expect(slot('end')).toHaveText('25.37');
  await press('Lose $2,000');
  for (const [year, left] of [
    [1, '6,000'],
    [2, '4,000'],
    [4, '0'],
  ]) {
    await moveTo(year);
    await expect(slot('end')).toHaveText(left);
  }
});

test('halving takes the same time wherever it starts, at each rate', async ({ page }) => {
  const { moveTo, press, goal, boxes } = await open(page, 'half-life');
  for (const [loss, years] of [
    [20, 3],
    [13, 5],
    [30, 2],
  ]) {
    await press(`Loses ${loss}%`);
    await moveTo(0, 'Start');
    await moveTo(years, 'Years joined');
    for (const start of [0, 9 - years]) {
      await moveTo(start, 'Start');
      await expect(goal).toContainText('Done');
      const [before, after] = heights(await boxes('rect.tone-principal.solid'));
      expect(after / before).toBeCloseTo(0.5, 1);
    }
  }
});

test('n counts half-lives, not hours', async ({ page }) => {
  const { moveTo, slot, label } = await open(page, 'halvings');
  await moveTo(3);
  await expect(slot('hours')).toHaveText('18');
  await expect(label('×0.5')).toHaveCount(3);
  await expect(slot('end')).toHaveText('30');
});

test('the rise that undoes a fall is the larger percentage', async ({ page }) => {
  await page.goto('/guide/decay/?undo-a-fall.fall=50');
  const { moveTo, press, goal } = await explorableIn(page, 'undo-a-fall');
  for (const [fall, rise] of [
    [50, 100],
    [20, 25],
    [60, 150],
  ]) {
    await press(`Falls ${fall}%`);
    await expect(goal).toContainText('Goal');
    await moveTo(rise);
    await expect(goal).toContainText('Done');
  }
});
