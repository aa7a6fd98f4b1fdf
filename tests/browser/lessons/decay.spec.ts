import { explorableIn, heights, openExplorable, PHONE, spread, widths } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/decay/', id);

test.use(PHONE);

test('each loss is smaller than the last, and only a fixed loss reaches zero', async ({ page }) => {
  const { moveTo, label, slot } = await open(page, 'yearly-losses');
  await moveTo(5);
  await expect(label(/^−/)).toHaveText(['−4,000', '−3,200', '−2,560', '−2,048', '−1,638']);
  await expect(slot('end')).toHaveText('6,553.60');
  await expect(label('would leave $0')).toBeVisible();
});

test('the numbers change, but the magnified picture never does', async ({ page }) => {
  const { moveTo, boxes, slot, label } = await open(page, 'never-zero');
  const bars = async () => heights(await boxes('rect.tone-principal'));
  await moveTo(0);
  const first = await bars();
  await moveTo(25);
  // 0.8^25 is 0.0037779.
  await expect(slot('end')).toHaveText('75.56');
  await expect(label('265 times as tall')).toBeVisible();
  const [[one, next], [foot]] = [await boxes('rect.tone-principal'), await boxes('.curve.tone-periods')];
  expect(foot.width / (next.x - one.x)).toBeCloseTo(3.1, 1);
  expect(await bars()).toEqual(first.map((height) => expect.closeTo(height, 0)));
});

test('the L gets shallower but never narrower', async ({ page }) => {
  const { moveTo, boxes, slot, goal } = await open(page, 'half-life');
  const [across, drops] = [[], []];
  // 0.8³ is 0.512.
  for (const [from, nearly] of [
    [20000, '10,240'],
    [12500, '6,400'],
    [8000, '4,096'],
  ]) {
    await moveTo(from);
    await expect(slot('nearly')).toHaveText(nearly);
    across.push(...widths(await boxes('.curve[data-part=width]')));
    drops.push(...heights(await boxes('.curve.tone-loss')));
  }
  expect(spread(across)).toBeLessThan(1);
  expect(drops[0] / drops[2]).toBeCloseTo(2.5, 0);
  await expect(goal).toContainText('Done');
});

test('a faster loss makes a narrower L, which again keeps its width', async ({ page }) => {
  const { moveTo, boxes, press, sentence } = await open(page, 'half-life');
  // ln 0.5 ÷ ln 0.7 is 1.94, and ln 0.5 ÷ ln 0.6 is 1.36.
  for (const [loss, years] of [
    [30, '1.9'],
    [40, '1.4'],
  ]) {
    await press(`Lose ${loss}%`);
    const across = [];
    for (const from of [20000, 5000]) {
      await moveTo(from);
      await expect(sentence).toContainText(`${years} years in all`);
      across.push(...widths(await boxes('.curve[data-part=width]')));
    }
    expect(spread(across)).toBeLessThan(1);
  }
});

test('each halving lays one L, and one ×0.5 tile under the yearly ones', async ({ page }) => {
  const { moveTo, label, slot, goal, boxes } = await open(page, 'car-halvings');
  // ln 0.5 ÷ ln 0.8 is 3.106, and 0.8² is 0.64.
  for (const [years, halvings, value] of [
    [2, 0, '12,800'],
    [6.2, 2, '5,000'],
    [9.3, 3, '2,500'],
  ]) {
    await moveTo(years);
    await expect(label('×0.5')).toHaveCount(halvings);
    await expect(slot('value')).toHaveText(value);
    await expect(goal).toContainText(halvings === 2 ? 'Done' : 'Goal');
  }
  const [yearly, long] = [await boxes('rect[data-part=keeps]'), await boxes('rect[data-part=half]')];
  expect(Math.abs(yearly.at(-1).right - long.at(-1).right)).toBeLessThan(1.5);
});

test('each half-life that fits into the day lays one ×0.5 tile', async ({ page }) => {
  const { moveTo, label, slot, goal } = await open(page, 'halvings');
  for (const [hours, tiles, left] of [
    [24, 1, '160'],
    [8, 3, '40'],
    [6, 4, '20'],
  ]) {
    await moveTo(hours);
    await expect(label('×0.5')).toHaveCount(tiles);
    await expect(slot('end')).toHaveText(left);
    await expect(goal).toContainText(tiles === 4 ? 'Done' : 'Goal');
  }
});

test('half-way in milligrams keeps too much, and the square root twice makes the half-life', async ({
  page,
}) => {
  const { moveTo, sentence, label, goal } = await open(page, 'half-a-tile');
  await moveTo(0.75);
  // 160 × 0.75², and 160 ÷ √2.
  await expect(sentence).toContainText('90 mg is left. That is too much');
  await moveTo(0.707);
  await expect(label('113.1 mg')).toBeVisible();
  await expect(goal).toContainText('Done');
});

test('three tiles and a tenth leave half, and half-years cannot', async ({ page }) => {
  const { moveTo, press, goal, sentence } = await open(page, 'finer-steps');
  for (const time of [3, 3.5]) {
    await moveTo(time);
    await expect(goal).toContainText('Goal');
  }
  await press('Tenths');
  await moveTo(3.1);
  await expect(sentence).toContainText('3 whole tiles and 1 tenth');
  await expect(goal).toContainText('Done');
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
