import { numberIn, openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/credit-cards/', id);

test.use(PHONE);

test('the blue part grows to fill a fixed payment, unless there is none', async ({ page }) => {
  const { moveTo, sentence, slot, boxes, label } = await open(page, 'fill-the-payment');
  // 1.098612 ÷ 0.0198026.
  await expect(slot('steps')).toHaveText('55.478');
  await expect(sentence).toContainText('56 payments');
  const [[blue], [interest]] = [await boxes('.blocks.tone-principal'), await boxes('.blocks.tone-interest')];
  // The blue part ends near 90, and the interest starts at 60.
  expect(blue.height / interest.height).toBeCloseTo(1.5, 1);
  const [tripling] = await boxes('.blocks[data-part=steps]');
  await moveTo(120);
  const [doubling] = await boxes('.blocks[data-part=steps]');
  // ln 3 ÷ ln 2.
  expect(tripling.width / doubling.width).toBeCloseTo(1.585, 1);
  await expect(slot('steps')).toHaveText('35.003');
  await expect(sentence).toContainText('36 payments. The last is $0.');
  await moveTo(85);
  await expect(sentence).toContainText('in arrears');
  await moveTo(60);
  await expect(sentence).toContainText('never falls');
  await expect(label('steps of')).toHaveCount(0);
  await moveTo(50);
  await expect(sentence).toContainText('overflows');
  expect((await boxes('.blocks.tone-loss'))[0].height).toBeGreaterThan(blue.height);
});

test('the repaid part halves with the debt, until the floor takes over in year 11', async ({ page }) => {
  const { moveTo, sentence, slot, goal } = await open(page, 'shrinking-minimum');
  await moveTo(0);
  await expect(sentence).toContainText('repays $30,');
  await moveTo(5);
  await expect(goal).not.toContainText('Done');
  await moveTo(6);
  await expect(goal).toContainText('Done');
  // 3,000 × 0.99^72.
  await expect(slot('owed')).toHaveText('1,455');
  await expect(sentence).toContainText('repays $14.55');
  await moveTo(10);
  await expect(sentence).not.toContainText('floor');
  await moveTo(11);
  await expect(sentence).toContainText('floor of $25');
});

test('a higher floor shrinks the orange area, and leaves the blue one its size', async ({ page }) => {
  const { moveTo, sentence, slot, goal, root } = await open(page, 'raise-the-floor');
  /** By the shoelace formula, from the shape as it is drawn. */
  async function area(part) {
    const outline = await root.locator(`svg .area[data-part=${part}]`).getAttribute('d');
    const points = [...outline.matchAll(/([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
    const crosses = points.map(([x, y], at) => x * points.at(at - 1)[1] - y * points.at(at - 1)[0]);
    return Math.abs(crosses.reduce((all, cross) => all + cross)) / 2;
  }
  const [blue, orange] = [await area('repaid'), await area('interest')];
  const half = (await numberIn(slot('interest'))) / 2;
  for (const floor of [75, 80, 85, 90]) {
    await moveTo(floor);
    expect((await numberIn(slot('interest'))) < half).toBe(floor > 75);
    await expect(goal).toContainText(floor === 80 ? 'Done' : 'Goal');
  }
  // ln 3 ÷ ln 1.02 is 55.5, and ln 2 ÷ ln 1.02 is just over 35.
  await expect(sentence).toContainText('4 years and 8 months');
  expect((await area('repaid')) / blue).toBeCloseTo(1, 1);
  expect(await area('interest')).toBeLessThan(orange / 2);
  await moveTo(120);
  await expect(sentence).toContainText('takes 3 years to');
});

test('released links open the same card, with a warning where it is in arrears', async ({ page }) => {
  await page.goto('/guide/credit-cards/?yours.rate=0#yours');
  await expect(page.locator('output[name=months]').first()).toHaveText('20 months');
  await page.goto('/guide/credit-cards/?race.payment=70#race');
  await expect(page.locator('.sentence').first()).toContainText('below the first minimum of $90.00');
});
