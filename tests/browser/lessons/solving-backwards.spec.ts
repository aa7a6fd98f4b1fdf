import { openExplorable, PHONE, spread } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/solving-backwards/', id);

test.use(PHONE);

test('the squeeze makes the steps equal, and leaves the money as it was', async ({ page }) => {
  const { moveTo, root, slot, goal } = await open(page, 'equal-steps');
  async function rises() {
    const outline = await root.locator('.blocks.tone-rate').getAttribute('d');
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
  await moveTo(10);
  await expect(goal).toContainText('Done');
  expect(spread(await rises())).toBeLessThan(0.3);
  // 900 × 6.1917.
  await expect(slot('end')).toHaveText('5,573');
  await moveTo(18);
  const after = await rises();
  expect(after[9]).toBeLessThan(after[0]);
  await expect(goal).toContainText('Goal');
});

test('each handle moves the staircase’s top, and together they reach the target', async ({ page }) => {
  const { moveTo, slot, goal, boxes, picture } = await open(page, 'three-handles');
  // 1.3⁴ is 2.8561, 1.5⁶ is 11.3906, 1.48⁴ is 4.7979 and 1.3⁶ is 4.8268. Each handle can meet the goal alone.
  for (const [start, rate, years, end, state] of [
    [1800, 30, 4, '5,141', 'Goal'],
    [2600, 50, 6, '29,616', 'Goal'],
    [2500, 30, 4, '7,140', 'Done'],
    [1500, 48, 4, '7,197', 'Done'],
    [1500, 30, 6, '7,240', 'Done'],
  ]) {
    await moveTo(start, 'Start');
    await moveTo(rate, 'Rate');
    await moveTo(years, 'Years');
    await expect(slot('end')).toHaveText(end);
    await expect(goal).toContainText(state);
    // Every step has its full height, which on this scale is 276 units for a climb from 900 to 30,000.
    const [[stairs], { width }] = [await boxes('.blocks.tone-rate'), await picture.boundingBox()];
    const climb = (years * Math.log1p(rate / 100)) / Math.log(30_000 / 900);
    expect(Math.abs((stairs.height * 360) / width - 276 * climb)).toBeLessThan(4);
  }
});

test('each step down divides by 1.2, and five of them reach the start', async ({ page }) => {
  const { moveTo, label, slot, goal } = await open(page, 'walk-back');
  await moveTo(0);
  // 7,200 ÷ 2.48832.
  await expect(label(/^\$\d,\d+$/)).toHaveText(['$2,894', '$3,472', '$4,167', '$5,000', '$6,000']);
  await expect(slot('needed')).toHaveText('2,893.52');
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
  for (const [years, sharedOut, stop, root] of [
    [3, '2.7', 2, '2'],
    [2, '4', 2.8, '2.828'],
    [6, '1.3', 1.4, '1.414'],
  ]) {
    await press(`${years} years`);
    await expect(slot('multiplier')).toHaveText(sharedOut);
    await moveTo(stop);
    await expect(slot('multiplier')).toHaveText(root);
    const [[stairs], [tall]] = [await boxes('.blocks.tone-rate'), await boxes('rect[data-part=factor]')];
    expect(Math.abs(stairs.height - tall.height)).toBeLessThan(1);
  }
});

test('the power is the share of a tall tile that lies under the level', async ({ page }) => {
  const { moveTo, press, boxes, slot, goal } = await open(page, 'powers-between');
  for (const [tile, twelfths, power, value] of [
    [8, 8, '2/3', '4'],
    [8, 4, '1/3', '2'],
    [9, 6, '1/2', '3'],
    [5, 3, '1/4', '1.495'],
  ]) {
    await press(`×${tile} in`);
    await moveTo(twelfths);
    await expect(slot('power')).toHaveText(power);
    await expect(slot('value')).toHaveText(value);
    const [[under], [tall]] = [await boxes('rect[data-part=power]'), await boxes('rect[data-part=tall]')];
    expect(under.height / tall.height).toBeCloseTo(twelfths / 12, 1);
    await expect(goal).toContainText(power.startsWith('1/') ? 'Done' : 'Goal');
  }
});

test('however the house’s climb is cut, the steps fill it, and twenty give the yearly rate', async ({
  page,
}) => {
  const { moveTo, boxes, slot, goal } = await open(page, 'cut-the-climb');
  // The fourth root of 4 is √2, and the twentieth is the tenth root of 2.
  for (const [cuts, multiplier] of [
    [1, '4'],
    [4, '1.414'],
    [20, '1.072'],
  ]) {
    await moveTo(cuts);
    await expect(slot('multiplier')).toHaveText(multiplier);
    const [[stairs], [tall]] = [await boxes('.blocks.tone-rate'), await boxes('rect[data-part=factor]')];
    expect(Math.abs(stairs.height - tall.height)).toBeLessThan(1);
    await expect(goal).toContainText(cuts === 20 ? 'Done' : 'Goal');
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

test('a drag can take the staircase back to where it opened', async ({ page }) => {
  const { moveTo, drag, handle } = await open(page, 'equal-cuts');
  await moveTo(2);
  await drag([0, -200]);
  await expect(handle()).toHaveAttribute('aria-valuenow', '2.7');
});
