import { openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/solving-backwards/', id);

test.use(PHONE);

for (const [name, short, past] of [
  ['Start', 3900, 4200],
  ['Time', 11, 12],
  ['Rate', 95, 110],
]) {
  test(`the ${name} alone takes the row past the target`, async ({ page }) => {
    const { moveTo, sentence } = await open(page, 'short-row');
    await moveTo(short, name);
    await expect(sentence).toContainText('short');
    await moveTo(past, name);
    await expect(sentence).toContainText('past the target');
  });
}

test('a start of $4,200 ends within $100 of the target', async ({ page }) => {
  const { moveTo, goal } = await open(page, 'short-row');
  await moveTo(3900, 'Start');
  await expect(goal).toContainText('Goal');
  // 4,200 × 1.728 is 7,257.60.
  await moveTo(4200, 'Start');
  await expect(goal).toContainText('Done');
});

test('20% off grows back too short, and dividing by 1.2 lands', async ({ page }) => {
  const { moveTo, sentence, goal } = await open(page, 'undo-a-year');
  await expect(sentence).toContainText('$288 short');
  await moveTo(6000);
  await expect(goal).toContainText('Done');
});

test('each year back is one more division', async ({ page }) => {
  const { drag, label, slot, goal } = await open(page, 'walk-back');
  await expect(slot('start')).toHaveText('4,166.67');
  await drag([-82, 0]);
  await expect(label('÷1.2')).toHaveCount(5);
  // 7,200 ÷ 2.48832.
  await expect(slot('start')).toHaveText('2,893.52');
  await expect(goal).toContainText('Done');
});

test('each halving of the start needs one more doubling time', async ({ page }) => {
  const { moveTo, slot, goal } = await open(page, 'fill-the-gap');
  for (const [start, factor, years] of [
    [3600, '2', '3.8'],
    [1800, '4', '7.6'],
    [900, '8', '11.4'],
  ]) {
    await moveTo(start);
    await expect(slot('factor')).toHaveText(factor);
    await expect(slot('years')).toHaveText(years);
  }
  // 1.2^10 is 6.19, and 7,200 is 6 times 1,200.
  await moveTo(1200);
  await expect(goal).toContainText('Done');
});

test('8 ÷ 3 overshoots, and tiles that fit each have an equal share of the length', async ({ page }) => {
  const { moveTo, press, sentence, boxes, slot } = await open(page, 'equal-cuts');
  await expect(sentence).toContainText('overshoot');
  for (const [years, stop, root, rate] of [
    [3, 2, '2', '100%'],
    [2, 2.8, '2.828', '183%'],
    [6, 1.4, '1.414', '41%'],
  ]) {
    await press(`${years} years`);
    await moveTo(stop);
    await expect(slot('multiplier')).toHaveText(root);
    await expect(slot('rate')).toHaveText(rate);
    const [[tile], [long]] = [await boxes('rect.tone-rate'), await boxes('rect.tile')];
    expect(long.width / tile.width).toBeCloseTo(years, 0);
  }
});

test('the puzzle’s plan is mended in each of three ways', async ({ page }) => {
  const { moveTo, press, sentence } = await open(page, 'three-ways');
  // 1.06^10 is 1.790848, and 2.4 is 1.06^15.02 and 1.0915^10.
  for (const [name, stop, answer] of [
    ['start', 6800, '$6,700.74'],
    ['time', 15, '15.02 years'],
    ['rate', 9.25, '9.15%'],
  ]) {
    await press(`Find the ${name}`);
    await expect(sentence).toContainText('short');
    await moveTo(stop);
    await expect(sentence).toContainText(answer);
  }
});
