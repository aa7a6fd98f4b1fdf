import { openExplorable, PHONE, questionIn, spread } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/regular-deposits/', id);

test.use(PHONE);

test('each older bar is 1.2 times the next', async ({ page }) => {
  const { moveTo, slot } = await open(page, 'each-deposit');
  await moveTo(4);
  await expect(slot('bars')).toHaveText('1,728 + 1,440 + 1,200 + 1,000');
  await expect(slot('total')).toHaveText('5,368');
});

test('the caps make one unbroken pile, however many there are', async ({ page }) => {
  const { handle, press, boxes, slot } = await open(page, 'stacked-caps');
  // Printed tables give F/P as 4.0456 at 15% for 10 periods, and 5.7435 at 6% for 30.
  for (const [size, count, pile] of [
    ['4 yr', 4, '1,073.60'],
    ['10 yr', 10, '3,045.56'],
    ['30 yr', 30, '4,743.49'],
  ]) {
    await press(size);
    await handle().press('End');
    await expect(slot('pile')).toHaveText(pile);
    const caps = await boxes('rect.tone-interest');
    expect(caps).toHaveLength(count);
    expect(spread(caps.map(({ x }) => x))).toBeLessThan(0.5);
    expect(
      Math.max(...caps.slice(1).map(({ top }, index) => Math.abs(top - caps[index].bottom))),
    ).toBeLessThan(1);
  }
});

test('the account is 1 ÷ rate piles', async ({ page }) => {
  const { handle, press, slot } = await open(page, 'equal-piles');
  // 1,000 × (1 + m + m² + m³), for m of 1.2, 1.25 and 1.15.
  for (const [rate, piles, total] of [
    [20, '5', '5,368'],
    [25, '4', '5,766'],
    [15, '6.667', '4,993'],
  ]) {
    await press(`At ${rate}%`);
    await handle().press('End');
    await expect(slot('count')).toHaveText(piles);
    await expect(slot('moved')).toHaveText(total);
  }
});

test('the account is the same number of deposits tall, whatever the deposit', async ({ page }) => {
  const { moveTo, boxes, slot, goal } = await open(page, 'any-deposit');
  // 1.728 + 1.44 + 1.2 + 1 = 5.368, and 10,000 ÷ 5.368 is between 1,800 and 1,900.
  for (const [deposit, amount, passes] of [
    [600, '3,220.80', false],
    [1800, '9,662.40', false],
    [1900, '10,199.20', true],
    [2200, '11,809.60', false],
  ]) {
    await moveTo(deposit);
    await expect(slot('amount')).toHaveText(amount);
    await expect(goal).toContainText(passes ? 'Done' : 'Goal');
    const [bars, [copy]] = [await boxes('rect.solid'), await boxes('rect.tile')];
    expect(spread(bars.slice(1).map(({ bottom }, index) => bottom - bars[index].top))).toBeLessThan(0.5);
    expect((bars[0].bottom - bars[3].top) / copy.height).toBeCloseTo(5.368, 1);
  }
});

test('the two savers are settled with full precision, which is what their picture shows', async ({
  page,
}) => {
  await page.goto('/guide/regular-deposits/');
  const { root, type } = await questionIn(page, 'settle');
  for (const line of ['1000 × (1.07^30 − 1) ÷ 0.07', '1000 × (1.07^10 − 1) ÷ 0.07', '13816.45 × 1.07^30'])
    await type(line);
  await expect(root.locator('.filled')).toHaveText(['94,461', '13,816.45', '105,174']);
  await expect(page.locator('[data-found-in=settle]')).not.toHaveClass(/veiled/);
});

test('the formula typed without its brackets is told so', async ({ page }) => {
  await page.goto('/guide/regular-deposits/');
  const { root, type } = await questionIn(page, 'twenty-five-deposits');
  for (const typed of ['2000*1.06^25-1/0.06', '2000*(1.06^25-1/0.06)']) {
    await type('1');
    await expect(root).not.toContainText('The brackets are missing');
    await type(typed);
    await expect(root).toContainText('The brackets are missing');
  }
});

test('ten early deposits win at 7%, and lose at 6% or less', async ({ page }) => {
  const { moveTo, sentence, slot } = await open(page, 'two-savers');
  // From tables: 13.8164 × 7.6123 against 94.4608.
  await expect(slot('early')).toHaveText('105,174');
  await expect(sentence).toContainText('ahead');
  for (const rate of [6, 5, 4]) {
    await moveTo(rate, 'Rate');
    await expect(sentence).toContainText('behind');
  }
});

test('the lead flips between 6% and 6.5%', async ({ page }) => {
  const { moveTo, goal, sentence } = await open(page, 'two-savers');
  // The late saver wins while 2 × (1 + i)^30 > (1 + i)^40 + 1: 11.49 > 11.29 at 6%, but 13.23 < 13.42 at 6.5%.
  await moveTo(6.5, 'Rate');
  await expect(goal).not.toContainText('Done');
  await moveTo(6, 'Rate');
  await expect(sentence).toContainText('between 6% and 6.5%');
  await expect(goal).toContainText('Done');
});

test('at 4%, the early saver must go on until 33', async ({ page }) => {
  const { moveTo, sentence } = await open(page, 'two-savers');
  await moveTo(4, 'Rate');
  // With k late deposits, the early saver wins while 1.04^k < (1.04^40 + 1) ÷ 2, so k is at most 27.
  await moveTo(32, 'Age');
  await expect(sentence).toContainText('behind');
  await moveTo(33, 'Age');
  await expect(sentence).toContainText(/13 deposits against 27.*ahead/);
});

test('with the copy slid one place, only the two ends are left, however many deposits', async ({ page }) => {
  const { drag, press, boxes, slot } = await open(page, 'sliding-copy');
  await drag([55, 0]);
  for (const [count, last] of [
    [5, '248.832'],
    [4, '207.36'],
    [3, '172.8'],
  ]) {
    await press(`${count} deposits`);
    await expect(slot('last')).toHaveText(last);
    const [upper, lower] = [await boxes('rect.tone-deposits.solid'), await boxes('rect.tone-rate.solid')];
    expect([upper.length, lower.length]).toEqual([1, 1]);
  }
});

test('the early saver’s interest almost matches a deposit, so the gap barely closes', async ({ page }) => {
  const { moveTo, slot, sentence } = await open(page, 'savers-race');
  // Printed tables give F/A at 7% as 13.8164 for 10 periods and 94.4608 for 30, and F/P for 30 as 7.6123.
  await expect(slot('early')).toHaveText('967');
  await expect(sentence).toContainText('only about $33');
  await moveTo(60);
  await expect(sentence).toContainText('still about $10,713');
});
