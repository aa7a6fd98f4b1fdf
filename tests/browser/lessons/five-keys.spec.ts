import { openExplorable, PHONE, questionIn } from '../support/explorable.ts';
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

test('the puzzle’s +1,000 is a debt, and dragged below the line it is savings', async ({ page }) => {
  const { drag, label, sentence, goal } = await open(page, 'there-and-back');
  await expect(label(/^FV/)).toHaveText('FV −1,210');
  await expect(sentence).toContainText('FV is you paying the bank');
  await drag([0, 260]);
  await expect(label(/^FV/)).toHaveText('FV +1,210');
  await expect(sentence).toContainText('FV is the bank paying you');
  await expect(goal).toContainText('Done');
});

test('each payment hops up to join the path, and FV has the opposite sign to what is left', async ({
  page,
}) => {
  const { moveTo, press, boxes, sentence } = await open(page, 'close-the-deal');
  const [zero] = await boxes('.line.tone-total');
  for (const [year, owed] of [
    [1, '$800'],
    [2, '$560'],
    [3, '$272'],
  ]) {
    const arrow = async () => (await boxes('.flies .line'))[year - 1];
    expect((await arrow()).bottom).toBeGreaterThan(zero.bottom);
    await moveTo(year, 'joined');
    await expect(sentence).toContainText(`you owe ${owed}`);
    expect((await arrow()).bottom).toBeLessThan(zero.top);
  }
  await moveTo(272, 'FV');
  await expect(sentence).toContainText('you owe $544');
  await moveTo(-272, 'FV');
  await expect(sentence).toContainText('hand over a last $272');
  await press('You lend');
  await expect(sentence).toContainText('you are owed $272');
  await moveTo(272, 'FV');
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
  await expect(key('PMT')).toHaveValue('-474.73');
  await expect(sentence).not.toContainText('not whole');
});

test('an N that is not whole ends the deal on zero, and looks the same after the next solve', async ({
  page,
}) => {
  const { solve, key, result } = await calculator(page);
  await solve('N');
  await expect(result('owed')).toHaveText('$0.00');
  await solve('PMT');
  await expect(key('N')).toHaveValue('3.8');
});

test('the payment that clears the loan lies between 450 and 500, and no other key clears it with three', async ({
  page,
}) => {
  const { keyIn, solve, slot, goal, menu } = await calculator(page);
  // 1,728 less 3.64 payments.
  for (const [payment, end] of [
    ['−450', '+90'],
    ['−500', '−92'],
  ]) {
    await keyIn({ PMT: payment });
    await expect(slot('end')).toHaveText(end);
    await expect(goal).toContainText('Goal');
  }
  await solve('PMT');
  await expect(goal).toContainText('Done');
  for (const name of ['N', 'FV']) {
    await menu('Reset');
    await solve(name);
    await expect(slot('end')).toHaveText('0');
    await expect(goal).toContainText('Goal');
  }
});

test('a rate typed as a decimal is pointed out, by the calculator and by its checks', async ({ page }) => {
  const { keyIn, solve, key, sentence } = await calculator(page);
  for (const [id, wanted, keys] of [
    ['fund', 'FV', { N: 8, 'I/Y': 0.05, PV: -3000, PMT: -600 }],
    ['clear-it', 'PMT', { N: 4, 'I/Y': 0.08, PV: 5000, FV: 0 }],
  ]) {
    await keyIn(keys);
    await solve(wanted);
    await expect(sentence).toContainText(`type ${keys['I/Y'] * 100}.`);
    const { root, type } = await questionIn(page, id);
    await type(await key(wanted).inputValue());
    await expect(root).toContainText('I/Y wants a percentage');
  }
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

test('a Solve that cannot run changes no key', async ({ page }) => {
  const { keyIn, key, solve, sentence } = await calculator(page);
  await keyIn({ PMT: -150, N: 72 });
  await solve('PMT');
  await expect(sentence).toContainText('N needs a number from 1 to 60.');
  await expect(key('PMT')).toHaveValue('-150');
  await keyIn({ N: '', 'I/Y': '' });
  await solve('N');
  await expect(sentence).toContainText('Only one key can be missing.');
  await expect(key('N')).toHaveValue('');
});

test('a rate typed in sixteenths keeps all its digits', async ({ page }) => {
  const { keyIn, solve, key } = await calculator(page);
  await keyIn({ 'I/Y': 4.3125 });
  await solve('PMT');
  await expect(key('I/Y')).toHaveValue('4.3125');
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
