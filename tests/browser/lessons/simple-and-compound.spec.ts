import { openExplorable, PHONE, spread, widths } from '../support/explorable.ts';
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
    'You guessed $10,000, and it reaches about $17,449. It climbs much further',
  );
  await expect(page.locator('[data-guess-of=guess-the-curve]')).toContainText('$10,000');
});

test('a line that was never touched is no guess', async ({ page }) => {
  const { press, sentence } = await open(page, 'guess-the-curve');
  await press('Show the curve');
  await expect(sentence).toHaveText(/^It reaches about/);
  await expect(page.locator('[data-guess-of=guess-the-curve]')).toBeHidden();
});

test('the simple height adds 0.2, the compound one multiplies by 1.2, and they are level after a year', async ({
  page,
}) => {
  const { moveTo, label, slot, goal } = await open(page, 'two-accounts');
  await moveTo(3);
  await expect(label(/^1\.\d+$/)).toHaveText(['1.2', '1.2', '1.4', '1.44', '1.6', '1.73']);
  await expect(slot('simple')).toHaveText('1,600');
  await expect(slot('compound')).toHaveText('1,728');
  await moveTo(1);
  await expect(goal).toContainText('Done');
});

test('a higher simple rate is passed later, and even 100% is passed', async ({ page }) => {
  const { moveTo, slot, goal } = await open(page, 'two-staircases');
  // 1.1 to the powers 21, 36 and 39 is 7.40, 30.91 and 41.14, against 7.3, 29.8 and 40.
  for (const [rate, year] of [
    [30, '21'],
    [80, '36'],
    [100, '39'],
  ]) {
    await moveTo(rate);
    await expect(slot('year')).toHaveText(year);
    await expect(goal).toContainText(rate > 30 ? 'Done' : 'Goal');
  }
});

test('the lead peaks at the last gap, the gaps fill at the crossing, and a higher line leaves more', async ({
  page,
}) => {
  const { moveTo, slot, goal, sentence } = await open(page, 'pouring-steps');
  // The steps of years 12 and 13 are 285.31 and 313.84, and twelve years leave 3,600 − 2,138.43.
  await moveTo(12, 'Year');
  await expect(sentence).toContainText('falls further behind');
  await expect(slot('gaps')).toHaveText('1,462');
  await moveTo(13, 'Year');
  await expect(slot('poured')).toHaveText('14');
  await moveTo(21, 'Year');
  await expect(goal).toContainText('Done');
  await moveTo(40, 'Simple rate');
  // Fifteen years leave 6,000 − 3,177.25.
  await expect(slot('gaps')).toHaveText('2,823');
  await moveTo(26, 'Year');
  await expect(sentence).toContainText('filled in year 26');
});

test('compound keeps the ratio, and simple keeps the difference', async ({ page }) => {
  const { moveTo, slot, press } = await open(page, 'equal-stretches');
  for (const [kind, fixed, text, moving] of [
    ['Compound', 'ratio', '4.18', 'difference'],
    ['Simple', 'difference', '7,500', 'ratio'],
  ]) {
    await press(kind);
    const seen = new Set();
    for (const start of [0, 7, 15]) {
      await moveTo(start);
      await expect(slot(fixed)).toHaveText(text);
      seen.add(await slot(moving).textContent());
    }
    expect(seen.size).toBe(3);
  }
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
