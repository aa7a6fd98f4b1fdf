import { sampledIf, SWEEP } from '../support/sample.ts';
import { questionIn } from './support/explorable.ts';
import { expect, test } from './support/site.ts';

const LESSON = '/guide/compound-factor/';

for (const [guess, quoted, reply] of [
  ['26k', '$26,000', 'if every year added only as much as the first'],
  ['15000', '$15,000', 'more than that'],
  ['45000', '$45,000', 'That is close'],
  ['90000', '$90,000', 'less than that'],
]) {
  test(
    `a guess of ${guess} gets its own reply, and the ending quotes it and draws it`,
    sampledIf(guess === '26k'),
    async ({ page }) => {
      await page.goto(LESSON);
      const { root, type } = await questionIn(page, 'twenty-years');
      const ending = page.locator('[data-guess-of=twenty-years]');
      await expect(ending).toBeHidden();
      await type(guess);
      await expect(root.locator('.guess-reply')).toContainText(reply);
      await expect(root).not.toContainText('46,609');
      await expect(ending).toContainText(quoted);
      await expect(page.locator('#three-parts svg')).toContainText(`Your guess: ${quoted}`);
    },
  );
}

test('a guess that is not held is set beside the answer at once', async ({ page }) => {
  await page.goto('/guide/loans/');
  const root = page.locator('.predict').first();
  const { type } = await questionIn(page, await root.getAttribute('data-question'));
  await type('1');
  await expect(root.locator('.guess-bar')).toHaveText([/Your guess/, /The answer/]);
});

for (const [guess, reply, verdict] of [
  ['The late saver', 'three times as much money', '“The late saver”, so this may be a surprise.'],
  ['The early saver', 'twenty extra deposits', 'you were right'],
]) {
  test(
    `a held prediction takes one guess, “${guess}”, and is marked only once it is settled`,
    sampledIf(guess === 'The late saver'),
    async ({ page }) => {
      await page.goto('/guide/regular-deposits/');
      const question = await questionIn(page, 'who-wins');
      const choice = (name) => question.root.getByRole('button', { name });
      const border = (name) => choice(name).evaluate((button) => getComputedStyle(button).borderColor);
      const atRest = await border('The early saver');
      await question.pick(guess);
      await choice('The early saver').press('Enter');
      await expect(question.reply).toContainText(reply);
      await expect(question.root.locator('.choices')).toHaveClass(/held/);
      const settled = question.root.getByText('It turned out to be: The early saver');
      await expect(settled).toBeHidden();
      const { height } = await question.root.boundingBox();
      const whileHeld = await border('The early saver');
      if (guess !== 'The early saver') expect(whileHeld).toBe(atRest);

      await page.locator('[data-found-in=settle] > button').click();
      const quote = page.locator('[data-guess-of=who-wins]:visible');
      await expect(quote).toContainText(guess);
      await expect(quote).toContainText(verdict);
      await expect.poll(() => border('The early saver')).not.toBe(whileHeld);
      await expect(settled).toBeVisible();
      await expect(question.root.getByText('To settle it')).toBeHidden();
      expect((await question.root.boundingBox()).height).toBe(height);
    },
  );
}

test(
  'a link to a place unveils the lesson, but a held prediction still keeps its answer',
  SWEEP,
  async ({ page }) => {
    await page.goto('/guide/regular-deposits/#each-deposit');
    const question = await questionIn(page, 'who-wins');
    await question.pick('The late saver');
    await expect(question.root.getByText('To settle it')).toBeVisible();
    await expect(question.root.getByText('It turned out to be')).toBeHidden();
  },
);

test('the right answer to the ending unveils its picture, and a wrong one does not', async ({ page }) => {
  await page.goto(LESSON);
  const { type, reply } = await questionIn(page, 'your-line');
  const found = page.locator('[data-found-in=your-line]');
  await type('26000');
  await expect(reply).toContainText('leaves out the interest on interest');
  await expect(found).toHaveClass(/veiled/);
  await type('10000 × 1.08 ^ 20');
  await expect(found).not.toHaveClass(/veiled/);
});

test('a one-tap question replies to each choice', async ({ page }) => {
  await page.goto(LESSON);
  const { pick, reply } = await questionIn(page, 'multiplier');
  await expect(reply).toHaveCount(0);
  await pick('1.4');
  await expect(reply).toContainText('No. That is 140%');
  await pick('1.04');
  await expect(reply).toContainText('Yes.');
});

test('only the right tap lifts the veil on what follows', SWEEP, async ({ page }) => {
  await page.goto('/guide/daily-interest/');
  const { pick, reply } = await questionIn(page, 'just-over-half');
  const found = page.locator('[data-found-in=just-over-half]');
  await pick('Exactly half');
  await expect(reply).toContainText('No.');
  await expect(found).toHaveClass(/veiled/);
  await pick('Just over half');
  await expect(found).not.toHaveClass(/veiled/);
});

test('the wrong line is found by keyboard', async ({ page }) => {
  await page.goto(LESSON);
  const { root, reply } = await questionIn(page, 'twelve-months');
  await expect(root.getByRole('button').nth(1)).toHaveAccessibleName(/2,000 times 1\.01 to the power 12$/);
  await root.getByRole('button', { name: 'Line 4' }).press('Enter');
  await expect(reply).toContainText('Not this one.');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Space');
  await expect(reply).toContainText(/That is the slip.*\$2,253\.65/);
});

test('a derivation goes a move at a time, or all at once', async ({ page }) => {
  await page.goto(LESSON);
  const { root, pick } = await questionIn(page, 'three-years');
  const moves = root.locator('li:visible');
  await expect(moves).toHaveCount(1);
  await pick('Next move');
  await expect(moves).toHaveCount(2);
  await pick('Show all');
  await expect(moves).toHaveCount(4);
  await expect(moves.nth(2)).toBeFocused();
});

test('blanks are filled in turn, and a stuck reader is helped on', async ({ page }) => {
  await page.goto(LESSON);
  const { root, type, pick, reply } = await questionIn(page, 'five-years');
  await type('1.5');
  await expect(reply).toContainText('That adds 50%');
  await type('1.05');
  await expect(root.getByLabel('The blank in step 2')).toBeFocused();
  await type('no idea');
  await pick('Fill it in for me');
  await type('1276');
  await expect(root.locator('.filled')).toHaveText(['1.05', '1.2763', '1,276']);
});

test('a check names a mistake, takes the right answer, and shows the author’s step first', async ({
  page,
}) => {
  await page.goto('/guide/decay/');
  const { root, type, reply } = await questionIn(page, 'motorbike');
  // 9,000 × 0.52.
  await type('4680');
  await expect(reply).toContainText('rounds the factor to 2 decimal places');
  await type('4698.06');
  await expect(reply).toHaveText('Right.');
  await root.getByText('Worked solution').click();
  await expect(root.locator('.steps > li > p')).toContainText([
    'share that is kept',
    'compound factor',
    'Multiply',
  ]);
});

test('a rent may be given with either sign', SWEEP, async ({ page }) => {
  await page.goto('/guide/time-value-of-money/');
  const { type, reply } = await questionIn(page, 'rent');
  await type('-13677.69');
  await expect(reply).toContainText('Right. The minus sign');
});

test('an answer sent before its script arrives is marked when it does', async ({ page }) => {
  const { promise: arrived, resolve: arrive } = Promise.withResolvers();
  await page.route('**/Marker.*.js', (route) => arrived.then(() => route.continue()));
  await page.goto(LESSON);
  const root = page.locator('[data-question=factor]');
  await root.locator('input').fill('2.197');
  await page.keyboard.press('Enter');
  await expect(root.locator('astro-island[ssr]')).toHaveCount(1);
  arrive();
  await expect(root.locator('.feedback.right')).toBeVisible();
});

test('a blank sent before its script arrives is marked when it does', SWEEP, async ({ page }) => {
  const { promise: arrived, resolve: arrive } = Promise.withResolvers();
  await page.route('**/BlankLines.*.js', (route) => arrived.then(() => route.continue()));
  await page.goto('/guide/time-value-of-money/');
  const root = page.locator('[data-question=solar]');
  // 864 ÷ 1.2³
  await root.locator('.reached input').fill('500');
  await page.keyboard.press('Enter');
  await expect(root.locator('astro-island[ssr]')).toHaveCount(1);
  arrive();
  await expect(root.locator('.filled')).toHaveText('500');
});

test('a solution opens the calculator on the reader’s side of the deal', async ({ page }) => {
  await page.goto('/guide/time-value-of-money/');
  for (const [id, payment] of [
    ['the-prize', '1000'],
    ['five-payments', '2000'],
    ['rent', '-5000'],
  ]) {
    const link = await page.locator(`[data-question=${id}] .solution a`).first().getAttribute('href');
    expect(new URL(link, page.url()).searchParams.get('pmt'), id).toBe(payment);
  }
});
