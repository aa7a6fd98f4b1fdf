import { openExplorable, PHONE } from '../support/explorable.ts';
import { expect, test } from '../support/site.ts';

const open = (page, id) => openExplorable(page, '/guide/five-keys/', id);

test.use(PHONE);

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
  const key = (name) => picture.root.getByRole('button', { name, exact: true }).click();
  return {
    ...picture,
    screen: picture.label(/[=≈]|Error/),
    async keyIn(values) {
      for (const [name, value] of Object.entries(values)) {
        await key(name);
        await picture.moveTo(value);
      }
    },
    async solve(name) {
      await key(name);
      await key(`Solve ${name}`);
    },
  };
}

test('solving for any key ends the loan on zero', async ({ page }) => {
  const { solve, press, screen, slot } = await calculator(page);
  // 1,728 ÷ 3.64; 1,456 ÷ 1.728; ln 2 ÷ ln 1.2; and 2.5 is P/A at 9.70% for 3 periods.
  for (const [name, answer] of Object.entries({
    PMT: '−474.73',
    PV: '842.59',
    N: '3.80',
    'I/Y': '9.70',
    FV: '−272',
  })) {
    await press('Restart');
    await solve(name);
    await expect(screen).toContainText(answer);
    await expect(slot('end')).toHaveText('0');
  }
});

test('an answer stays in its key, so solving back gives a whole N', async ({ page }) => {
  const { solve, screen, sentence } = await calculator(page);
  await solve('PMT');
  await solve('N');
  await expect(screen).toHaveText('N = 3');
  await expect(sentence).not.toContainText('not whole');
});

test('the puzzle’s +1,000 is a debt, and −1,000 is savings', async ({ page }) => {
  const { keyIn, solve, screen, goal } = await calculator(page);
  await keyIn({ N: 2, 'I/Y': 10, PMT: 0 });
  await solve('FV');
  await expect(screen).toHaveText('FV = −1,210');
  await expect(goal).toContainText('Done');
  await keyIn({ PV: -1000 });
  await solve('FV');
  await expect(screen).toHaveText('FV = 1,210');
});

test('a payment that only undoes the interest has no N', async ({ page }) => {
  const { keyIn, solve, screen } = await calculator(page);
  await keyIn({ PMT: -200 });
  await solve('N');
  await expect(screen).toHaveText('Error');
});

test('growing each sum apart gives the path’s own totals', async ({ page }) => {
  const { moveTo, slot, boxes } = await open(page, 'three-terms');
  for (const [year, total] of [
    [1, '800'],
    [2, '560'],
    [3, '0'],
  ]) {
    await moveTo(year);
    await expect(slot('total')).toHaveText(total);
  }
  const [[loan], [fv]] = [await boxes('rect[data-part=pv]'), await boxes('rect[data-part=fv]')];
  expect(fv.bottom).toBeCloseTo(loan.bottom, 0);
});

test('a lost minus sign changes the size of the answer, with no error', async ({ page }) => {
  const { moveTo, slot } = await open(page, 'key-arrows');
  // 1,655 of payments, with 1,331 added or taken away.
  await expect(slot('fv')).toHaveText('+2,986');
  await moveTo(1000);
  await expect(slot('fv')).toHaveText('+324');
});
