import { differences, numberIn, openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/uneven-returns/', id);

test.use(PHONE);

test('dragged into the hole, the gain leaves a square corner whose side is the swing', async ({ page }) => {
  const { drag, moveTo, boxes, slot, goal } = await open(page, 'missing-square');
  await drag([-170, -110], 'strip');
  await expect(goal).toContainText('Done');
  for (const [swing, hole] of [
    [30, '0.09'],
    [40, '0.16'],
  ]) {
    await moveTo(swing, 'Swing');
    await expect(slot('hole')).toHaveText(hole);
    const [[corner], [square]] = [await boxes('rect[data-part=hole]'), await boxes('[data-part=square]')];
    expect([corner.width / square.width, corner.height / square.height]).toEqual([
      expect.closeTo(swing / 100, 1),
      expect.closeTo(swing / 100, 1),
    ]);
  }
});

test('the mean stays half-way between two years, even when they pass', async ({ page }) => {
  const { moveTo, boxes, slot, goal } = await open(page, 'mean-and-swing');
  for (const [first, second, mean, swing] of [
    [70, -50, '10%', '60%'],
    [-20, 40, '10%', '30%'],
  ]) {
    await expect(goal).toContainText('Goal');
    await moveTo(first, 'Year 1');
    await moveTo(second, 'Year 2');
    await expect(slot('mean')).toHaveText(mean);
    await expect(slot('swing')).toHaveText(swing);
    const [one, other] = await boxes('rect[data-part=swing]');
    expect(one.width).toBeCloseTo(other.width, 0);
  }
  await expect(goal).toContainText('Done');
});

test('the mean promises too much, unless the two years are the same', async ({ page }) => {
  const { drag, moveTo, sentence, slot, goal } = await open(page, 'mean-square');
  await expect(sentence).not.toContainText('1,440');
  await drag([-190, -110], 'strip');
  await expect(slot('side')).toHaveText('1.3');
  // 0.8 × 1.8 against 1.3², and then 0.5 × 1.7 against 1.1².
  await expect(sentence).toContainText(/−20% and 80%.*promises \$1,690.*get \$1,440/);
  await moveTo(10, 'Mean');
  await moveTo(60, 'Swing');
  await expect(sentence).toContainText(/−50% and 70%.*promises \$1,210.*get \$850/);
  await expect(goal).toContainText('Done');
  await moveTo(20, 'Mean');
  await moveTo(0, 'Swing');
  await expect(slot('factor')).toHaveText('1.44');
});

test('the rectangle keeps its area, and is a square at 20%, inside the mean’s', async ({ page }) => {
  const { moveTo, boxes, goal } = await open(page, 'same-area');
  const [before] = await boxes('rect[data-part=factor]');
  await moveTo(20);
  await expect(goal).toContainText('Done');
  const [[square], [mean]] = [await boxes('rect[data-part=factor]'), await boxes('.dashed')];
  expect((square.width * square.height) / (before.width * before.height)).toBeCloseTo(1, 1);
  expect(square.width).toBeCloseTo(square.height, 0);
  expect(square.width).toBeLessThan(mean.width - 10);
  // The corner was 0.5 by 0.5, and the square is 1.2 by 1.2.
  const rim = (await boxes('rect.tone-loss')).reduce((area, { width, height }) => area + width * height, 0);
  expect(rim / (square.width * square.height)).toBeCloseTo(0.25 / 1.44, 1);
});

test('bringing two years closer gains, and only equal years reach what the mean promises', async ({
  page,
}) => {
  const { moveTo, slot, goal } = await open(page, 'evening-out');
  // 1.5 × 0.6 × 1.35, 1.15 × 0.95 × 1.35, and 1.15³.
  for (const [year, percent, factor] of [
    ['Year 1', 50, '1.215'],
    ['Year 1', 15, '1.475'],
    ['Year 3', 15, '1.521'],
  ]) {
    await expect(goal).toContainText('Goal');
    await moveTo(percent, year);
    await expect(slot('factor')).toHaveText(factor);
  }
  await expect(goal).toContainText('Done');
});

test('three years at the mean overshoot, and at −10% they end where the fund does', async ({ page }) => {
  const { moveTo, sentence, slot, goal, boxes } = await open(page, 'steady-path');
  await expect(sentence).toContainText('15% makes more');
  await moveTo(-10);
  // 1.8 × 0.3 × 1.35, which is 0.9³.
  await expect(slot('factor')).toHaveText('0.729');
  const [fund, steady] = [await boxes('rect[data-part=chain]'), await boxes('rect[data-part=multiplier]')];
  expect(steady[2].left).toBeCloseTo(fund[2].right, 0);
  await expect(goal).toContainText('Done');
});

test('the puzzle’s years leave $850, and shrink the fund by 7.8% a year', async ({ page }) => {
  const { moveTo, label, sentence, handle } = await open(page, 'two-paths');
  await moveTo(60);
  await expect(handle()).toHaveText('+70%');
  await expect(label('Year 2: $850')).toBeVisible();
  // 0.85^5 is 0.4437, and the square root of 0.85 is 0.92195.
  await expect(label('$444')).toBeVisible();
  await expect(sentence).toContainText('−7.80%');
});

test('order makes no difference, until money is taken out', async ({ page }) => {
  const { moveTo, press, result } = await open(page, 'order-of-years');
  async function ends() {
    const all = [];
    for (const year of [1, 2, 3, 4, 5]) {
      await moveTo(year);
      all.push(await numberIn(result('amount')));
    }
    return all;
  }
  expect(new Set(await ends())).toEqual(new Set([1244.16]));
  await press('Take out');
  expect(Math.min(...differences(await ends()))).toBeGreaterThan(0);
});

test('the gain drops in when it is let go over the middle of the hole, at any swing', async ({ page }) => {
  const { drag, moveTo, boxes, handle, goal, menu } = await open(page, 'missing-square');
  for (const swing of [10, 30, 50]) {
    await moveTo(swing, 'Swing');
    await handle('The gained strip').scrollIntoViewIfNeeded();
    const [[hole], knob] = [
      await boxes('rect[data-part=hole]'),
      await handle('The gained strip').boundingBox(),
    ];
    const across = hole.x + hole.width / 2 - knob.x - knob.width / 2;
    await drag([across, hole.y + hole.height / 2 - knob.y - knob.height / 2], 'The gained strip');
    await expect(goal).toContainText('Done');
    await menu('Reset');
  }
});
