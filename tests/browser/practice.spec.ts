import { PDFDocument } from 'pdf-lib';
import { firstQuestion } from './support/questions.ts';
import { expect, test } from './support/site.ts';

const SET = 'topics=compound-factor&count=3&seed=7&v=1';

async function pagesOf(page, format) {
  return (await PDFDocument.load(await page.pdf({ format }))).getPageCount();
}

test('a student gets the same questions as Node, has a slip named, then gets it right', async ({ page }) => {
  const { text, slip, answer } = await firstQuestion({ topics: ['compound-factor'], count: 3, seed: '7' });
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
  await expect(page).toHaveURL(/(?=.*topics=compound-factor)(?=.*seed=)(?=.*v=2)/);
});

test('past a limit, a set says so', async ({ page }) => {
  await page.goto('/teach/worksheet/?count=101&versions=41');
  await expect(page.locator('#set-count-message')).toContainText('100');
  await expect(page.locator('#set-versions-message')).toContainText('40');
});

for (const format of ['A4', 'Letter']) {
  test(`on ${format}, each version has its own page, and the key is separate`, async ({ page }) => {
    await page.goto(`/teach/worksheet/?${SET}&versions=3`);
    await expect(page.locator('.paper li')).toHaveCount(9);
    await expect(page.locator('.key-answer')).toHaveCount(0);
    expect(await pagesOf(page, format)).toBe(3);
    await page.getByRole('button', { name: 'Answer key' }).click();
    await expect(page.locator('.key-answer')).toHaveCount(9);
    await expect(page.locator('.paper math').first()).toBeAttached();
  });

  test(`on ${format}, the formula sheet takes two pages`, async ({ page }) => {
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
  await expect(page).toHaveURL(/v=2/);
  await expect(page.getByRole('textbox', { name: /Your answer/ })).toHaveCount(2);
});
