import { openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/time-value-of-money/', id);

test.use(PHONE);

test('the cash wins from year 4, and a lower rate makes the promise worth more', async ({ page }) => {
  const { moveTo, slot, sentence, goal } = await open(page, 'back-in-time');
  await expect(slot('worth')).toHaveText('640');
  await moveTo(3, 'year of');
  await expect(sentence).toContainText(/\$512.*promise beats/);
  await moveTo(4, 'year of');
  await expect(sentence).toContainText(/\$409\.60.*cash is better/);
  await expect(goal).toContainText('Done');
  await moveTo(2, 'year of');
  await moveTo(5, 'Rate');
  // 1,000 ÷ 1.1025.
  await expect(slot('worth')).toHaveText('907.03');
});

test('one sum makes all three payments, in three layers', async ({ page }) => {
  const { moveTo, sentence, boxes } = await open(page, 'pay-yourself');
  await expect(sentence).toContainText('to spare');
  await moveTo(1800);
  await expect(sentence).toContainText('runs dry');
  await moveTo(1952);
  await expect(sentence).toContainText('makes all three payments');
  expect(await boxes('.area.tone-deposits')).toHaveLength(3);
});

test('payments are added only when they share a date, and today they make the same sum', async ({ page }) => {
  const { moveTo, slot, sentence } = await open(page, 'stack-of-payments');
  await moveTo(1, 'second');
  await expect(sentence).toContainText('cannot be added');
  await moveTo(1, 'third');
  await expect(slot('total')).toHaveText('2,440');
  for (const name of ['first', 'second', 'third']) await moveTo(0, name);
  await expect(slot('total')).toHaveText('1,952');
});

test('the gap between the two ends, over the rate, is the total', async ({ page }) => {
  const { handle, press, slot, boxes } = await open(page, 'falling-caps');
  // Printed tables give P/F as 0.3269 at 15% for 8 periods, and 0.10367 at 12% for 20.
  for (const [size, pile] of [
    ['3 yr', '488'],
    ['8 yr', '673.10'],
    ['20 yr', '896.33'],
  ]) {
    await press(size);
    await handle().press('End');
    await expect(slot('pile')).toHaveText(pile);
    const [[noWait], [firstCap]] = [await boxes('rect.ghost'), await boxes('rect.tone-interest')];
    expect(firstCap.top).toBeCloseTo(noWait.top, 0);
  }
});

test('the present values deal out into as many piles as the rate fits into 1', async ({ page }) => {
  const { handle, press, slot } = await open(page, 'falling-piles');
  // Printed tables give P/A for 3 periods as 1.9520 at 25%, 2.1065 at 20% and 2.2832 at 15%.
  for (const [rate, piles, total] of [
    [25, '4', '1,952'],
    [20, '5', '2,106'],
    [15, '6.667', '2,283'],
  ]) {
    await press(`At ${rate}%`);
    await handle().press('End');
    await expect(slot('count')).toHaveText(piles);
    await expect(slot('moved')).toHaveText(total);
  }
});

test('the cash wins at 6%, and the payments below about 4.3%', async ({ page }) => {
  const { moveTo, sentence, goal } = await open(page, 'two-prizes');
  // P/A at 6% for 10 periods is 7.36009.
  await expect(sentence).toContainText('cash wins by $639.91');
  await moveTo(4.5);
  await expect(sentence).toContainText('cash wins');
  await moveTo(4.25);
  await expect(sentence).toContainText('payments win');
  await expect(goal).toContainText('Done');
});
