import { differences, openExplorable, PHONE, spread, widths } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/simple-and-compound/', id);

test.use(PHONE);

test('a line is drawn by hand, set beside the curve, and quoted at the end', async ({ page }) => {
  const { picture, press, sentence, handle, root } = await open(page, 'guess-the-curve');
  const { x, y, width } = await picture.boundingBox();
  const at = (across, down) => [x + (across * width) / 360, y + (down * width) / 360];
  await page.mouse.move(...at(180, 250));
  await page.mouse.down();
  // $10,000 is two fifths of the way up from 296 to 22.
  await page.mouse.move(...at(310, 186.4), { steps: 8 });
  await page.mouse.move(...at(345, 186.4), { steps: 3 });
  await page.mouse.up();
  await expect(handle()).toHaveAttribute('aria-valuenow', '10000');
  await expect(page).toHaveURL(/year21=\d+/);
  await expect(root).not.toContainText('17,449');
  await press('Show the curve');
  await expect(sentence).toContainText(
    'You guessed $10,000, and the balance reaches about $17,449. It ends well above',
  );
  await expect(page.locator('[data-guess-of=guess-the-curve]')).toContainText('$10,000');
});

test('a line that was never touched is no guess', async ({ page }) => {
  const { press, sentence } = await open(page, 'guess-the-curve');
  await press('Show the curve');
  await expect(sentence).toHaveText(/^It reaches about/);
  await expect(page.locator('[data-guess-of=guess-the-curve]')).toBeHidden();
});

test('simple pays on the principal and compound on everything, so only compound’s step grows', async ({
  page,
}) => {
  const { moveTo, label, slot, goal, boxes } = await open(page, 'two-accounts');
  await moveTo(4);
  await expect(label('+345.60')).toBeVisible();
  await expect(goal).toContainText('Goal');
  const [simple, compound] = await boxes('.curve.tone-total');
  expect(compound.height / simple.height).toBeCloseTo(1.728, 1);
  await moveTo(5);
  await expect(label('+414.72')).toBeVisible();
  await expect(slot('simple')).toHaveText('2,000');
  await expect(slot('compound')).toHaveText('2,488.32');
  await expect(goal).toContainText('Done');
});

test('only a stretch fits compound interest, and only a lift fits simple', async ({ page }) => {
  const { handle, press, slot, goal } = await open(page, 'lift-or-stretch');
  async function fits() {
    const found = [];
    const most = await handle().getAttribute('aria-valuemax');
    while ((await handle().getAttribute('aria-valuenow')) !== most) {
      await handle().press('ArrowUp');
      if ((await goal.textContent()).includes('Done')) found.push(await slot('by').textContent());
    }
    return found;
  }
  // Tables give 1.1^15 as 4.1772, and 15 steps of 200 are 3,000.
  expect(await fits()).toEqual([]);
  await press('Stretch');
  expect(await fits()).toEqual(['4.1772']);
  await press('Simple');
  expect(await fits()).toEqual([]);
  await press('Lift');
  expect(await fits()).toEqual(['3,000']);
});

test('the strip joins any bar to its twin, which is the same number of times as tall', async ({ page }) => {
  const { moveTo, press, sentence } = await open(page, 'lift-or-stretch');
  await press('Stretch');
  await moveTo(4.1772);
  await moveTo(6, 'strip');
  // Tables give F/P at 10% as 1.7716 for 6 periods, and 7.4002 for 21.
  await expect(sentence).toContainText('From $1,772 to $7,400, the same 15 tiles multiply by 4.1772');
});

test('the gap widens for seven years, then closes, and compound leads from year 12', async ({ page }) => {
  const { moveTo, goal, sentence } = await open(page, 'the-race');
  // 5,200 − 3,583.18, 5,800 − 4,299.82, 7,600 − 7,430.08 and 8,200 − 8,916.10.
  for (const [year, words] of [
    [7, /lead has grown.*\$1,617/],
    [8, /shrunk to \$1,500/],
    [11, /still leads.*\$170/],
    [12, /in front, by \$716/],
  ]) {
    await moveTo(year);
    await expect(sentence).toContainText(words);
    await expect(goal).toContainText(year === 12 ? 'Done' : 'Goal');
  }
});

test('compound leads in the year when what it has won back first outweighs what it lost', async ({
  page,
}) => {
  const { moveTo, goal, sentence, root } = await open(page, 'two-staircases');
  const drawn = (selector) =>
    root
      .locator(`svg ${selector}`)
      .evaluate((shape) =>
        [...shape.getAttribute('d').matchAll(/M\S+ ([\d.]+)L[^L]+L\S+ ([\d.]+)/g)].map(
          ([, from, to]) => from - to,
        ),
      );
  const sum = (sizes) => sizes.reduce((all, size) => all + size);
  // Steps 8, 9 and 10 are 717, 860 and 1,032. 1.2 to the powers 12, 15 and 16 is 8.92, 15.41 and 18.49.
  for (const [rate, step, lead] of [
    [60, 8, 12],
    [80, 9, 14],
    [100, 10, 16],
  ]) {
    await moveTo(rate);
    await expect(sentence).toContainText(`in year ${step}. By year ${lead},`);
    await expect(goal).toContainText(lead > 15 ? 'Done' : 'Goal');
    const [lost, won] = [sum(await drawn('.ghost.tone-loss')), await drawn('.blocks[data-part=step]')];
    expect(sum(won)).toBeGreaterThan(lost);
    expect(sum(won.slice(0, -1))).toBeLessThan(lost);
  }
});

test('each doubling of the simple rate buys four or five years, and the catch is always in view', async ({
  page,
}) => {
  const { moveTo, slot, goal, boxes, picture } = await open(page, 'never-caught');
  const years = [];
  for (let times = 1; times <= 512; times *= 2) {
    await moveTo(times * 100);
    let year = 1;
    while (1.2 ** year <= 1 + times * year) year += 1;
    await expect(slot('year')).toHaveText(String(year));
    await expect(goal).toContainText(year > 50 ? 'Done' : 'Goal');
    expect((await boxes('circle.tone-periods')).at(-1).top).toBeGreaterThan((await picture.boundingBox()).y);
    years.push(year);
  }
  expect(new Set(differences(years))).toEqual(new Set([4, 5]));
});

test('pushed together, the pieces keep their total and need their height only once', async ({ page }) => {
  const { moveTo, boxes, label, slot, press, goal } = await open(page, 'adding-blocks');
  await moveTo(5);
  await expect(label(/^500$/)).toHaveCount(2);
  await expect(slot('end')).toHaveText('1,000');
  await expect(goal).toContainText('Goal');
  await press('Together');
  await expect(label(/^500$/)).toHaveCount(1);
  await expect(slot('end')).toHaveText('1,000');
  await expect(goal).toContainText('Done');
  const [[principal], blocks] = [await boxes('rect.tone-principal'), await boxes('rect.tone-interest')];
  expect(spread([...widths(blocks), principal.width / 5])).toBeLessThan(1);
  expect(Math.abs(blocks[0].left - principal.right)).toBeLessThan(1.5);
});
