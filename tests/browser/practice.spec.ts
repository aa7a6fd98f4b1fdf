import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { PDFDocument } from 'pdf-lib';
import { sampledIf, SWEEP } from '../support/sample.ts';
import { PHONE, questionIn } from './support/explorable.ts';
import { firstQuestion } from './support/questions.ts';
import { expect, test } from './support/site.ts';

const SET = 'topics=compound-factor&count=3&seed=7&v=1';

async function pagesOf(page, format) {
  return (await PDFDocument.load(await page.pdf({ format }))).getPageCount();
}

test('a student gets the same questions as Node, has a slip named, then gets it right', async ({ page }) => {
  const { text, slip, answer } = firstQuestion({ topics: ['compound-factor'], count: 3, seed: '7' });
  await page.goto(`/practice/?${SET}`);
  const question = page.getByRole('listitem', { name: 'Question 1' });
  await expect(question).toContainText(text);
  await question.getByRole('textbox').fill(slip.typed);
  await page.keyboard.press('Enter');
  await expect(question.getByRole('status')).toHaveText(slip.message);
  await question.getByRole('textbox').fill(answer);
  await page.keyboard.press('Enter');
  await expect(page.getByText('1 of 3 right')).toBeVisible();

  await question.getByText('Worked solution').press('Enter');
  await expect(question.locator('math').first()).toBeAttached();
  await page.goto(
    await question.getByRole('link', { name: 'Open it in the calculator' }).getAttribute('href'),
  );
  await expect(page.locator('.calculator')).toContainText(answer.replace(/0+$/, ''));
});

test('a bare page writes a link that spells out its topics and version', async ({ page }) => {
  await page.goto('/practice/');
  await page.getByRole('button', { name: '10 more' }).click();
  await expect(page.getByRole('heading', { name: 'Question 11' })).toBeFocused();
  await expect(page).toHaveURL(/(?=.*topics=compound-factor)(?=.*seed=)(?=.*v=3)/);
});

test('past a limit, a set says so', async ({ page }) => {
  await page.goto('/teach/worksheet/?count=101&versions=41');
  await expect(page.locator('#set-count-message')).toContainText('100');
  await expect(page.locator('#set-versions-message')).toContainText('40');
});

for (const format of ['A4', 'Letter']) {
  test(
    `on ${format}, each version has its own page, and the key is separate`,
    sampledIf(format === 'A4'),
    async ({ page }) => {
      await page.goto(`/teach/worksheet/?${SET}&versions=3`);
      await expect(page.locator('.paper li')).toHaveCount(9);
      await expect(page.locator('.key-answer')).toHaveCount(0);
      await page.getByLabel('Double-sided').uncheck();
      expect(await pagesOf(page, format)).toBe(3);
      await page.getByRole('button', { name: 'Answer key' }).click();
      await expect(page.locator('.key-answer')).toHaveCount(9);
      await expect(page.locator('.paper math').first()).toBeAttached();
    },
  );

  test(
    `on ${format}, a class set starts each version on a new sheet, and its key has a one-page grid`,
    SWEEP,
    async ({ page }) => {
      await page.goto('/teach/worksheet/?seed=5&v=3&count=100&versions=2');
      await expect(page.getByRole('button', { name: 'Print' })).toHaveAttribute('aria-disabled', 'false');
      const headers = await page.locator('.paper header p:first-of-type').allTextContents();
      // No page runs over, so the printed pages are the ones that name their version.
      expect(await pagesOf(page, format)).toBe(headers.length);
      expect(headers.findIndex((header) => header.includes('version 2')) % 2).toBe(0);

      await page.goto('/teach/worksheet/?seed=5&v=3&count=10&versions=40&key=1');
      await expect(page.locator('.key-grid tbody tr')).toHaveCount(40, { timeout: 90_000 });
      await page.addStyleTag({ content: '.answer-key { display: none }' });
      expect(await pagesOf(page, format)).toBe(1);
    },
  );

  test(`on ${format}, the formula sheet takes two pages`, sampledIf(format === 'A4'), async ({ page }) => {
    await page.goto('/reference/formulas/', { waitUntil: 'networkidle' });
    expect(await pagesOf(page, format)).toBe(2);
  });
}

test('ticking a newer lesson on an older link moves it to the questions that have that lesson', async ({
  page,
}) => {
  await page.goto('/practice/?topics=decay&seed=1&count=2');
  await page.getByText('Choose topics').click();
  await page.getByLabel('The five keys').check();
  await expect(page).toHaveURL(/v=3/);
  await expect(page.getByRole('textbox', { name: /Your answer/ })).toHaveCount(2);
});

test('a set downloads for Moodle and for Canvas, as well-formed XML', async ({ page }) => {
  await page.goto('/teach/worksheet/?seed=5&v=3&count=12&versions=2');
  await expect(page.locator('.paper li').first()).toBeVisible();
  async function saved(name) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name }).click(),
    ]);
    return readFileSync(await download.path());
  }
  const files = [
    await saved('Download for Moodle'),
    ...Object.values(unzipSync(await saved('Download for Canvas'))),
  ];
  const roots = await page.evaluate(
    (texts) =>
      texts
        .map((text) => new DOMParser().parseFromString(text, 'text/xml'))
        .map((xml) => (xml.querySelector('parsererror') ?? xml.documentElement).tagName),
    files.map((file) => strFromU8(file)),
  );
  expect(roots).toEqual(['quiz', 'manifest', 'questestinterop']);
});

test('kinds are picked one by one, and numbers follow the page’s format', async ({ page }) => {
  await page.goto('/practice/?topics=regular-deposits&seed=1&v=3&count=2&currency=INR&locale=de-DE');
  await page.getByText('Choose topics').click();
  await page.getByRole('button', { name: 'Pick by kind' }).click();
  await page.getByLabel('Yearly deposits').uncheck();
  await page.getByLabel('Monthly deposits').uncheck();
  await expect(page).toHaveURL(/kinds=regular-deposits.target/);
  await expect(page.locator('.question')).toHaveText([/₹\d+\.000/, /₹\d+\.000/]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the key row writes a calculation, whose value shows as it is typed', async ({ page }) => {
    await page.goto('/guide/compound-factor/');
    const { root, reply } = await questionIn(page, 'savings-account');
    const box = root.getByRole('textbox');
    await box.tap();
    for (const [digits, key] of [
      ['800', 'times'],
      ['1.04', 'to the power'],
    ]) {
      await page.keyboard.type(digits);
      await root.getByRole('button', { name: key }).tap();
    }
    await page.keyboard.type('6');
    await expect(box).toHaveValue('800×1.04^6');
    await expect(root.locator('.answer-value')).toHaveText('= 1,012.255215');
    await root.getByRole('button', { name: 'Check' }).tap();
    await expect(reply).toHaveText(/^Right/);
  });
});

test('a mark that followed on is taken back when the part before is corrected', async ({ page }) => {
  await page.goto('/practice/?kinds=car-in-parts&count=1&seed=1');
  const boxes = page.getByLabel('Your answer');
  for (const [part, typed] of [
    [0, '10500'],
    [1, '10500*.88^4'],
    [0, '24500'],
  ]) {
    await boxes.nth(part).fill(typed);
    await boxes.nth(part).press('Enter');
    await expect(page.locator('.marker').nth(part).locator('.feedback')).toBeVisible();
  }
  await expect(page.locator('.feedback')).toHaveText([/Right/, /too low/]);
  await expect(page.getByText('0 of 1 right')).toBeVisible();
});
