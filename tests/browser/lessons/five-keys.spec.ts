import { openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/five-keys/', id);

test.use(PHONE);

test('each key shows what it holds, and FV alone gives the answer, with a minus', async ({ page }) => {
  const { press, root, label, slot, goal, result } = await open(page, 'meet-the-keys');
  const display = root.locator('svg g[font-size] text');
  const hidden = root.locator('[aria-hidden=true]').filter({ has: page.locator('output') });
  for (const [key, value] of Object.entries({ 'I/Y': '10', PV: '1,000', PMT: '0', N: '2' })) {
    await press(new RegExp(`^${key.replace('/', '.')}$`));
    await expect(display).toHaveText([`${key} =`, value]);
    await expect(label('1,210')).toHaveCount(0);
    await expect(hidden).toHaveCount(1);
  }
  await press('FV');
  // 1,000 × 1.1 × 1.1.
  await expect(display).toHaveText(['FV =', '−1,210']);
  await expect(slot('fv')).toHaveText('1,210');
  await expect(result('fv')).toHaveText('−$1,210.00');
  await expect(hidden).toHaveCount(0);
  await expect(goal).toContainText('Done');
  await expect(page.locator('[data-found-in=meet-the-keys]')).not.toHaveClass(/veiled/);
});

test('an arrow dragged through the line changes its sign and the story', async ({ page }) => {
  const { drag, slot, sentence, goal } = await open(page, 'which-way');
  await expect(sentence).toContainText('into savings');
  await drag([0, -220], 'PV');
  await expect(slot('pv')).toHaveText('+1,000');
  await expect(sentence).toHaveText('You borrow $1,000, and pay back $400 a year.');
  await expect(goal).toContainText('Done');
});

test('FV has the opposite sign to what is left, from either side', async ({ page }) => {
  const { moveTo, press, sentence } = await open(page, 'close-the-deal');
  // 1,728 − 576 − 480 − 400.
  await moveTo(272);
  await expect(sentence).toContainText('owing $544');
  await moveTo(-272);
  await expect(sentence).toContainText('hand over a last $272');
  await press('You lend');
  await expect(sentence).toContainText('being owed $272');
  await moveTo(272);
  await expect(sentence).toContainText('collect a last $272');
});

async function calculator(page) {
  const picture = await open(page, 'missing-key');
  const key = (name) => picture.root.getByRole('textbox', { name, exact: true });
  return {
    ...picture,
    key,
    async keyIn(values) {
      for (const [name, value] of Object.entries(values)) await key(name).fill(String(value));
    },
    solve: (name) => picture.press(`Solve ${name}`),
  };
}

test('solving for any key ends the loan on zero', async ({ page }) => {
  const { solve, menu, key, slot } = await calculator(page);
  // 1,728 ÷ 3.64; 1,456 ÷ 1.728; ln 2 ÷ ln 1.2; and 2.5 is P/A at 9.70% for 3 periods.
  for (const [name, answer] of Object.entries({
    PMT: '-474.73',
    PV: '842.59',
    N: '3.8',
    'I/Y': '9.7',
    FV: '-272',
  })) {
    await solve(name);
    await expect(key(name)).toHaveValue(answer);
    await expect(slot('end')).toHaveText('0');
    await menu('Reset');
  }
});

test('an answer stays in its key, so solving back gives a whole N', async ({ page }) => {
  const { solve, key, sentence } = await calculator(page);
  await solve('PMT');
  await solve('N');
  await expect(key('N')).toHaveValue('3');
  await expect(sentence).not.toContainText('not whole');
});

test('the puzzle’s +1,000 is a debt, and −1,000 is savings', async ({ page }) => {
  const { keyIn, solve, key, goal } = await calculator(page);
  await keyIn({ N: 2, 'I/Y': 10, PMT: 0 });
  await solve('FV');
  await expect(key('FV')).toHaveValue('-1,210');
  await expect(goal).toContainText('Done');
  await keyIn({ PV: '−1000' });
  await solve('FV');
  await expect(key('FV')).toHaveValue('1,210');
});

test('a payment that only undoes the interest has no N', async ({ page }) => {
  const { keyIn, solve, key, sentence } = await calculator(page);
  await keyIn({ PMT: -200 });
  await solve('N');
  await expect(sentence).toContainText('Error. No N');
  await expect(key('N')).toHaveValue('');
  await expect(key('N')).toHaveAttribute('placeholder', 'Error');
  await keyIn({ PMT: -400 });
  await expect(key('N')).toHaveValue('3');
});

test('the calculator can answer the lesson’s checks', async ({ page }) => {
  const { keyIn, solve, key } = await calculator(page);
  await keyIn({ N: 8, 'I/Y': 5, PV: -3000, PMT: -600 });
  await solve('FV');
  // 3,000 × 1.4774554 + 600 × 9.5491089.
  await expect(key('FV')).toHaveValue('10,161.83');
  await keyIn({ N: 4, 'I/Y': 8, PV: 5000, FV: 0 });
  await solve('PMT');
  // Printed tables give A/P at 8% for 4 periods as 0.30192.
  await expect(key('PMT')).toHaveValue('-1,509.60');
});

test('nothing is solved from a key whose text cannot be used, and the text stays until it is mended', async ({
  page,
}) => {
  const { key, root, slot, solve, sentence } = await calculator(page);
  await key('N').fill('400');
  await solve('PMT');
  await expect(root.getByRole('alert')).toHaveText('N: The limit is 60. Use a smaller number.');
  await expect(key('N')).toHaveValue('400');
  await expect(key('PMT')).toHaveValue('-400');
  await expect(sentence).toContainText('N needs a number');
  await key('N').fill('2');
  await expect(root.getByRole('alert')).toHaveCount(0);
  await expect(slot('end')).toHaveText('+560');
});

test('an empty sum is zero, and an empty N can be solved for', async ({ page }) => {
  const { keyIn, solve, key } = await calculator(page);
  await keyIn({ N: '', PMT: '', FV: -1440 });
  await solve('N');
  await expect(key('N')).toHaveValue('2');
  await expect(key('PMT')).toHaveValue('0');
});

test('each payment’s band widens by 20% a year, and FV takes what is left to zero', async ({ page }) => {
  const { moveTo, slot, boxes, label, goal } = await open(page, 'three-terms');
  await expect(label(/^−/)).toHaveText(['−576', '−480', '−400']);
  await expect(slot('fv')).toHaveText('− 272');
  const [bands, arrows] = [await boxes('rect[data-part=pmt]'), await boxes('.line[data-part=pmt]')];
  expect(Math.abs(bands[2].bottom - arrows[2].bottom)).toBeLessThan(3);
  await expect(goal).toContainText('Goal');
  await moveTo(-475);
  await expect(goal).toContainText('Done');
});

test('a lost minus sign changes the size of the answer, with no error', async ({ page }) => {
  const { moveTo, slot } = await open(page, 'key-arrows');
  // 1,655 of payments, with 1,331 added or taken away.
  await expect(slot('fv')).toHaveText('+2,986');
  await moveTo(1000);
  await expect(slot('fv')).toHaveText('+324');
});
