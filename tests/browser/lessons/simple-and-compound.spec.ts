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
    'You guessed $10,000, and it reaches about $17,449. It bends up more steeply',
  );
  await expect(page.locator('[data-guess-of=guess-the-curve]')).toContainText('$10,000');
});

test('a line that was never touched is no guess', async ({ page }) => {
  const { press, sentence } = await open(page, 'guess-the-curve');
  await press('Show the curve');
  await expect(sentence).toHaveText(/^It reaches about/);
  await expect(page.locator('[data-guess-of=guess-the-curve]')).toBeHidden();
});

test('the two bars are equal after one year, and then compound is longer', async ({ page }) => {
  const { moveTo, boxes, label } = await open(page, 'adding-blocks');
  await moveTo(1);
  await expect(label(/: \$600/)).toHaveCount(2);
  await moveTo(3);
  await expect(label(/Simple: \$800|Compound: \$864/)).toHaveCount(2);
  expect(spread(widths(await boxes('rect.tone-interest')))).toBeLessThan(0.3);
  expect(widths(await boxes('rect.tone-interest-on-interest'))[0]).toBeGreaterThan(10);
});

test('compound falls short, makes it up and passes, later for a higher simple rate', async ({ page }) => {
  const { moveTo, sentence } = await open(page, 'two-staircases');
  for (const [year, said] of [
    [8, 'falls short'],
    [9, 'now the taller one'],
    [14, 'still leads'],
    [15, 'in year 15'],
  ]) {
    await moveTo(year, 'Year');
    await expect(sentence).toContainText(said);
  }
  await moveTo(24, 'Year');
  await moveTo(34, 'Simple rate');
  // 8,954.30 against 8,820, after 8,140.27 against 8,480.
  await expect(sentence).toContainText('in year 23');
  await expect(page.locator('.prose')).toContainText('would be passed in year 39');
});

test('compound keeps the ratio, and simple keeps the difference', async ({ page }) => {
  const { moveTo, slot, press } = await open(page, 'equal-stretches');
  for (const [kind, fixed, text, moving] of [
    ['Compound', 'ratio', '4.18', 'difference'],
    ['Simple', 'difference', '1,500', 'ratio'],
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
