import {
  differences,
  explorableIn,
  openExplorable,
  PHONE,
  questionIn,
  spread,
  widths,
} from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/doubling-time/', id);

test.use(PHONE);

test('squeezing the ruler makes every year the same width, and every doubling too', async ({ page }) => {
  const { moveTo, boxes, goal } = await open(page, 'squeezed-ruler');
  expect(Math.min(...differences(widths(await boxes('rect.tone-rate')).slice(0, 11)))).toBeGreaterThan(0);
  await moveTo(10);
  expect(spread(widths(await boxes('rect.tone-rate')))).toBeLessThan(0.5);
  expect(spread(widths(await boxes('rect.tone-muted')))).toBeLessThan(0.5);
  await expect(goal).toContainText('Done');
});

test('the same row doubles any sum', async ({ page }) => {
  const { moveTo, boxes, slot } = await open(page, 'sliding-double');
  const seen = [];
  for (const start of [100, 200, 350]) {
    await moveTo(start);
    await expect(slot('end')).toHaveText(String(start * 2));
    seen.push(...widths(await boxes('.blocks')));
  }
  expect(spread(seen)).toBeLessThan(0.5);
});

test('the years are the whole length over one tile', async ({ page }) => {
  const { moveTo, slot, goal, sentence } = await open(page, 'ln-tape');
  // ln 2 is 0.6931, ln 1.05 is 0.04879 and ln 1.15 is 0.13976.
  await moveTo(5, 'Rate');
  await expect(slot('length')).toHaveText('0.693');
  await expect(slot('width')).toHaveText('0.0488');
  await expect(slot('years')).toHaveText('14.2');
  await expect(sentence).toContainText('fits into 0.693 about 14.2 times');
  await moveTo(1, 'Rate');
  await expect(slot('width')).toHaveText('0.00995');
  await expect(slot('years')).toHaveText('69.7');
  await moveTo(15, 'Rate');
  await expect(goal).toContainText('Done');
});

test('a doubling takes 70 thin tiles, and 100 go far past it', async ({ page }) => {
  const { moveTo, slot, goal } = await open(page, 'seventy-tiles');
  // Printed tables give F/P at 1% as 2.0068 for 70 periods, and 2.7048 for 100.
  for (const [years, factor, state] of [
    [100, '2.705', 'Goal'],
    [70, '2.007', 'Done'],
  ]) {
    await moveTo(years);
    await expect(slot('factor')).toHaveText(factor);
    await expect(goal).toContainText(state);
  }
});

test('twelve thin tiles make more than 12%, and reach past its tile', async ({ page }) => {
  const { moveTo, boxes, label } = await open(page, 'thin-tiles');
  await moveTo(12);
  // F/P at 1% for 12 periods is 1.1268.
  await expect(label('12 thin tiles make')).toContainText('×1.127');
  const [[twelve], tile] = [await boxes('rect.ghost'), (await boxes('rect.solid')).at(-1)];
  expect(twelve.right - tile.right).toBeGreaterThan(10);
});

test('a tile covers almost as many thin tiles as its percentage, and falls further short at higher rates', async ({
  page,
}) => {
  const { moveTo, boxes, slot, goal } = await open(page, 'thin-tiles');
  await expect(slot('all')).toHaveText('70');
  for (const percent of [5, 12, 10, 8]) {
    await moveTo(percent);
    const [thin, tile] = widths(await boxes('rect.solid')).slice(-2);
    expect(tile / thin).toBeCloseTo(Math.log1p(percent / 100) / Math.log(1.01), 0);
    expect(tile / thin).toBeLessThan(percent);
    await expect(goal).toContainText(percent === 10 ? 'Done' : 'Goal');
  }
  // 0.69315 ÷ 0.076961.
  await expect(slot('years')).toHaveText('9.0');
});

test('the row of 4% tiles passes ×2 in its eighteenth year', async ({ page }) => {
  const { moveTo, slot } = await open(page, 'four-percent-row');
  // Printed tables give F/P at 4% as 2.0258 for 18 periods, and 1.9479 for 17.
  await expect(slot('factor')).toHaveText('2.03');
  await moveTo(17);
  await expect(slot('factor')).toHaveText('1.95');
});

test('the line that the lesson says to type is marked right', async ({ page }) => {
  await page.goto('/guide/doubling-time/');
  const { root, type } = await questionIn(page, 'your-savings');
  await type('ln 2 ÷ ln 1.04');
  await expect(root.locator('.right')).toBeVisible();
});

test('the table fills as the tile shrinks, and its last row runs from 70 to 76', async ({ page }) => {
  const { moveTo, label, goal } = await open(page, 'doubling-tiles');
  await expect(label('?')).toHaveCount(14);
  await moveTo(2);
  await moveTo(20);
  await expect(label(/^7\d$/)).toHaveText(['70', '70', '71', '72', '72', '73', '75', '76']);
  await expect(goal).toContainText('Done');
});

test('the principal does 70 to 73 of the 100 up to 12%, and all of it at 100%', async ({ page }) => {
  const { moveTo, slot, sentence, goal } = await open(page, 'rule-error');
  for (const [rate, share] of [
    [1, '70'],
    [8, '72'],
    [12, '73'],
    [100, '100'],
  ]) {
    await moveTo(rate);
    await expect(slot('earned')).toHaveText(share);
  }
  await expect(sentence).toContainText('says 0.72 years. The truth is 1 year.');
  // The rule is out by 5% at 20% (3.6 against 3.80), and by 16% at 50% (1.44 against 1.71).
  await moveTo(20);
  await expect(goal).not.toContainText('Done');
  await moveTo(50);
  await expect(goal).toContainText('Done');
});

test('on a log scale, growth and decay are both straight', async ({ page }) => {
  await page.goto('/guide/doubling-time/?growth-and-decay.rate=20');
  const { press, boxes } = await explorableIn(page, 'growth-and-decay');
  const bends = () =>
    Promise.all(
      ['interest', 'loss'].map(async (tone) =>
        spread(differences((await boxes(`circle.tone-${tone}`)).map(({ y }) => y))),
      ),
    );
  expect(Math.min(...(await bends()))).toBeGreaterThan(3);
  await press('Log scale');
  await expect.poll(async () => Math.max(...(await bends()))).toBeLessThan(0.5);
});

test('the tape reads about a hundredth for each thin tile', async ({ page }) => {
  const { moveTo, slot, sentence, goal } = await open(page, 'read-the-tape');
  // From a table of natural logarithms.
  for (const [to, length, tiles] of [
    [1.01, '0.010', 'One thin tile'],
    [1.5, '0.405', '40.7 thin tiles'],
    [2, '0.693', '69.7 thin tiles'],
  ]) {
    await moveTo(to);
    await expect(slot('length')).toHaveText(length);
    await expect(sentence).toContainText(tiles);
  }
  await expect(goal).toContainText('Done');
});

test('the keys under an answer box work in the order that the lesson prints', async ({ page }) => {
  await page.goto('/guide/doubling-time/');
  const { root, reply, pick } = await questionIn(page, 'your-savings');
  await root.getByRole('textbox').click();
  await pick('logarithm');
  await page.keyboard.type('2');
  await pick('divided by');
  await pick('logarithm');
  await page.keyboard.type('1.04\n');
  await expect(reply).toContainText('Right');
});
