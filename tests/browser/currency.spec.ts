import { builtPages } from '../../scripts/built-pages.ts';
import { sampledIf, SWEEP } from '../support/sample.ts';
import { explorableIn, openExplorable, questionIn } from './support/explorable.ts';
import { everyWidgetLive, calculatorIn, expect, openCalculator, test } from './support/site.ts';
import { everShown, holdScripts, watchFrames } from './support/watch.ts';

const LESSON = '/guide/compound-factor/';
const CALCULATOR = '/calculators/compound-factor/';
const DOLLARS = /.{0,30}(\$|\bdollars?\b|(?<!per )\bcents?\b).{0,30}/gi;

const menu = (page) => page.getByRole('banner').getByRole('combobox');

/** All of a page's text, open or folded, apart from real prices. */
function madeUpText(page) {
  return page.locator('main').evaluate((main) => {
    const copy = main.cloneNode(true);
    const others = 'script, style, noscript, annotation, span[data-own-currency], a[data-own-currency]';
    const real = '[data-calculator=inflation], [data-explorable][data-own-currency]';
    for (const part of copy.querySelectorAll(`${others}, ${real}`)) part.remove();
    return copy.textContent;
  });
}

for (const path of builtPages().filter((each) => !each.startsWith('/embed/'))) {
  test(
    `a link’s currency reaches every made-up sum on ${path}`,
    sampledIf(path === LESSON),
    async ({ page }) => {
      await page.goto(`${path}?currency=GBP`);
      await everyWidgetLive(page);
      expect((await madeUpText(page)).match(DOLLARS)).toBeNull();
    },
  );
}

test('the choice changes an open page, is remembered, and never shows a dollar first', async ({ page }) => {
  const picture = await openExplorable(page, LESSON, 'year-by-year');
  const check = await questionIn(page, 'savings-account');
  await check.type('212.26');
  await menu(page).selectOption('INR');
  await expect(picture.sentence).toContainText('₹240');
  await expect(check.reply).toContainText('Add the ₹800');
  await expect(check.root.getByLabel('to the nearest paisa')).toHaveValue('212.26');
  await expect((await calculatorIn(page, '#savings')).result('amount')).toHaveText('₹8,954.24');

  await watchFrames(page);
  const release = await holdScripts(page);
  await page.goto(LESSON, { waitUntil: 'commit' });
  await expect.poll(() => everShown(page)).toContain('A ₹600 debt grows');
  release();
  await explorableIn(page, 'year-by-year');
  await questionIn(page, 'monthly-debt');
  expect((await everShown(page)).match(/\$|dollar|nearest cent/)).toBeNull();

  await menu(page).selectOption('USD');
  await expect(page.locator('.prose')).toContainText('A $600 debt grows');
  await expect(picture.sentence).toContainText('$240');
});

test(
  'a link that sets inputs keeps its own currency, and the reader’s links spell theirs out',
  SWEEP,
  async ({ page }) => {
    await page.goto('/');
    await menu(page).selectOption('EUR');
    const linked = await openCalculator(page, `${CALCULATOR}?principal=100&rate=10&periods=1`);
    await expect(linked.result('amount')).toHaveText('$110.00');
    await menu(page).selectOption('GBP');
    await expect(linked.result('amount')).toHaveText('£110.00');
    await expect(page).toHaveURL(/currency=GBP/);

    const bare = await openCalculator(page, CALCULATOR);
    await expect(bare.result('amount')).toHaveText('£1,276.28');
    await expect(bare.chart).toContainText('£');
    await bare.button('Share').click();
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/currency=GBP/);

    await page.goto(`${LESSON}?year-by-year.periods=2`);
    await expect(page.locator('.predict').first()).toContainText('$10,000');
    const picture = await openExplorable(page, LESSON, 'year-by-year');
    await picture.moveTo(3);
    await expect(page).toHaveURL(/periods=3&currency=GBP/);

    await page.goto('/practice/?topics=decay&count=6');
    await expect(page.locator('.set-place')).toContainText('£');
    await page.goto('/practice/?topics=decay&count=6&seed=1');
    await expect(page.locator('.set-place')).toContainText('$');
  },
);

test(
  'a teacher’s currency follows the reader from page to page, and is not remembered',
  SWEEP,
  async ({ page }) => {
    await page.goto(`${LESSON}?currency=chf`);
    await page.locator('a[rel=next]').click();
    await expect(page.locator('.prose')).toContainText('You put CHF 1,000');
    await page.goto(LESSON);
    await expect(page.locator('.predict').first()).toContainText('$10,000');
  },
);

test('real prices keep their own currency', SWEEP, async ({ page }) => {
  await page.goto('/guide/purchasing-power/?currency=GBP');
  await expect(page.locator('.predict').first()).toContainText('An American earned $30,000');
  await expect(page.locator('#what-money-buys[data-state=live] .picture-sentence')).toContainText('$100');
  await menu(page).selectOption('EUR');
  const { result } = await openCalculator(page, '/calculators/inflation/');
  await expect(result('equivalent')).toContainText('$');
});

test('a currency that is not known is reported', async ({ page }) => {
  await page.goto(`${LESSON}?currency=<b>`);
  await expect(page.getByText('The link’s currency is not an ISO code')).toBeVisible();
  await expect(page.locator('.predict').first()).toContainText('$10,000');
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('a lesson writes numbers one way, and a calculator’s page the reader’s way', async ({ page }) => {
    const { sentence } = await openExplorable(page, LESSON, 'year-by-year');
    await expect(sentence).toContainText('$1,200');
    await expect((await calculatorIn(page, '#savings')).result('amount')).toHaveText('$8,954.24');
    await expect((await openCalculator(page, CALCULATOR)).result('amount')).toHaveText('1.276,28 $');
  });
});
