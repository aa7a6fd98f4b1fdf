import { differences, heights, numberIn, openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/time-value-of-money/', id);

test.use(PHONE);

test('each year back divides by 1.25, and a higher rate leaves less', async ({ page }) => {
  const { drag, slot, press, label } = await open(page, 'back-in-time');
  await drag([-300, 0]);
  for (const value of ['800', '640', '512', '409.60']) await expect(label(value)).toBeVisible();
  await press('Earns 50%');
  await expect(slot('worth')).toHaveText('197.53');
});

test('the stack picks up each payment, the top block shrinks most, and a lower rate makes it grow', async ({
  page,
}) => {
  const { moveTo, boxes, slot, sentence, goal } = await open(page, 'stack-of-payments');
  await moveTo(8, 'date');
  expect(await boxes('rect.solid')).toHaveLength(3);
  await moveTo(0, 'date');
  await expect(slot('total')).toHaveText('7,360.09');
  expect(Math.max(...differences(heights(await boxes('rect.solid'))))).toBeLessThan(0);
  await moveTo(4.25, 'Rate');
  await expect(goal).toContainText('Done');
  await moveTo(4, 'Rate');
  await expect(sentence).toContainText('They beat the $8,000');
});

test('the payments never catch up, and the gap at year 10 is what the bank would have left', async ({
  page,
}) => {
  const { moveTo, sentence, slot, label } = await open(page, 'any-date');
  for (const year of [0, 4, 9]) {
    await moveTo(year);
    await expect(sentence).toContainText('92%');
  }
  await moveTo(10);
  await expect(label(/^1,000$|^1,060$/)).toHaveCount(2);
  expect((await numberIn(slot('lump'))) - (await numberIn(slot('total')))).toBeCloseTo(1145.99, 1);
  await expect(page.locator('.prose')).toContainText('still $1,145.99 in the account');
});
