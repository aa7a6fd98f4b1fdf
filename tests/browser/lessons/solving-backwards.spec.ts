import { openExplorable, PHONE, spread } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/solving-backwards/', id);

test.use(PHONE);

test('the squeeze makes the steps equal, and leaves the money as it was', async ({ page }) => {
  const { handle, root, slot, goal } = await open(page, 'equal-steps');
  async function rises() {
    const outline = await root.locator('.blocks').getAttribute('d');
    return outline
      .split('M')
      .slice(1)
      .map((tile) => {
        const [, from, , , , to] = tile.split(/[ LZ]/).map(Number);
        return from - to;
      });
  }
  const before = await rises();
  // The tenth step is 1.2^9 times the first.
  expect(before[9] / before[0]).toBeCloseTo(5.16, 0);
  await handle().press('End');
  await expect(goal).toContainText('Done');
  expect(spread(await rises())).toBeLessThan(0.3);
  // 900 × 6.1917.
  await expect(slot('end')).toHaveText('5,573');
});

test('20% off grows back too short, and dividing by 1.2 lands', async ({ page }) => {
  const { moveTo, sentence, goal } = await open(page, 'undo-a-year');
  await expect(sentence).toContainText('$288 short');
  await moveTo(6000);
  await expect(goal).toContainText('Done');
});

test('the staircase keeps its shape as it slides, and dividing down it gives the exact start', async ({
  page,
}) => {
  const { moveTo, boxes, label, slot, goal } = await open(page, 'walk-back');
  const [low] = await boxes('.blocks');
  await moveTo(3500);
  const [high] = await boxes('.blocks');
  expect(Math.abs(high.height - low.height)).toBeLessThan(0.5);
  // 7,200 ÷ 2.0736.
  await expect(label(/^\d,\d+$/)).toHaveText(['3,472', '4,167', '5,000', '6,000']);
  await expect(slot('needed')).toHaveText('3,472.22');
  await expect(goal).toContainText('Done');
});

test('the tiles that must be laid are one height divided by the other, rounded up', async ({ page }) => {
  const { moveTo, press, slot, goal } = await open(page, 'fill-the-gap');
  // A doubling at 20% takes 3.80 years, and 1.2^10 is 6.19.
  for (const [start, laid, needed] of [
    ['$900', 12, '11.4'],
    ['$1,200', 10, '9.8'],
    ['$1,800', 8, '7.6'],
  ]) {
    await press(start);
    await moveTo(laid - 1);
    await expect(goal).toContainText('Goal');
    await moveTo(laid);
    await expect(slot('needed')).toHaveText(needed);
  }
});

test('8 ÷ 3 overshoots, and tiles that fit each have an equal share of the height', async ({ page }) => {
  const { moveTo, press, sentence, boxes, slot } = await open(page, 'equal-cuts');
  await expect(sentence).toContainText('overshoot');
  for (const [years, stop, root] of [
    [3, 2, '2'],
    [2, 2.8, '2.828'],
    [6, 1.4, '1.414'],
  ]) {
    await press(`${years} years`);
    await moveTo(stop);
    await expect(slot('multiplier')).toHaveText(root);
    const [[stairs], [tall]] = [await boxes('.blocks'), await boxes('rect[data-part=factor]')];
    expect(Math.abs(stairs.height - tall.height)).toBeLessThan(1);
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
