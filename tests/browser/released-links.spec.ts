import { sampledIf } from '../support/sample.ts';
import { expect, test } from './support/site.ts';

// Each is a link to a widget that a lesson once had, as its Share button wrote it, with a result worked by hand.
const LINKS = [
  // 1,000 × 1.05².
  [
    '/guide/compound-factor/',
    'blocks',
    'solve=amount&principal=1000&rate=5&periods=2',
    'amount',
    '$1,102.50',
  ],
  ['/guide/compound-factor/', 'blocks', 'periods=2&currency=GBP', 'amount', '£1,102.50'],
  ['/guide/compound-factor/', 'shrinking', 'principal=1000&rate=-50&periods=5', 'amount', '$31.25'],
  ['/guide/compound-factor/', 'savings', 'principal=100&rate=10&periods=2', 'amount', '$121.00'],
  // Printed tables give F/P at 10% for 30 periods as 17.4494.
  ['/guide/simple-and-compound/', 'guess', 'estimate=8725&curve=shown', 'share', '50%'],
  [
    '/guide/simple-and-compound/',
    'both',
    'principal=100&rate=10&years=2&compounding=simple',
    'amount',
    '$120.00',
  ],
  // 1 ÷ 1,024.
  ['/guide/decay/', 'curves', 'rate=50&scale=log', 'decay', '0.000977'],
  ['/guide/decay/', 'laptop', 'principal=800&rate=-50&periods=3', 'amount', '$100.00'],
  ['/guide/doubling-time/', 'error', 'rate=36', 'ruleOf72', '2 years'],
  ['/guide/doubling-time/', 'exact', 'rate=100&multiple=8', 'years', '3 years'],
  ['/guide/solving-backwards/', 'curve', 'amount=10000&find=periods', 'periods', '11.90 years'],
  // 1.06^10 is 1.790847697.
  ['/guide/solving-backwards/', 'curve', 'amount=179084.77&find=principal', 'principal', '$100,000.00'],
  [
    '/guide/solving-backwards/',
    'present',
    'solve=principal&amount=121&rate=10&periods=2',
    'principal',
    '$100.00',
  ],
  ['/guide/solving-backwards/', 'cagr', 'solve=rate&principal=100&amount=121&periods=2', 'rate', '10%'],
  ['/guide/regular-deposits/', 'race', 'rate=0', 'late', '$30,000.00'],
  ['/guide/regular-deposits/', 'plan', 'deposit=100&rate=10&years=2&depositsPerYear=1', 'amount', '$210.00'],
  // 1,000 × (2 × 0.2)^5.
  ['/guide/uneven-returns/', 'swing', 'swing=90', 'amount', '$10.24'],
  ['/guide/uneven-returns/', 'own', 'principal=1000&returns=60;-10', 'compoundRate', '20%'],
  ['/guide/time-value-of-money/', 'prize', 'solve=pv&periods=10&rate=0&pmt=1000', 'pv', '−$10,000.00'],
  ['/guide/time-value-of-money/', 'loan', 'solve=pmt&periods=2&rate=20&pv=1100', 'pmt', '−$720.00'],
];

for (const [path, id, query, result, text] of LINKS) {
  test(`${path}?${id}.${query} opens the same problem`, sampledIf(id === 'blocks'), async ({ page }) => {
    await page.goto(`${path}?${query.replace(/(^|&)/g, `$1${id}.`)}#${id}`);
    const output = page.locator(`output[name=${result}]`).filter({ hasText: text });
    await expect(page.locator('[data-widget][data-state=live]').filter({ has: output })).toBeInViewport();
  });
}

test('an embed of a picture opens the same problem', async ({ page }) => {
  await page.goto('/embed/two-savers/?rate=0&currency=EUR&locale=de-DE');
  await expect(page.locator('output[name=early]')).toHaveText('10.000,00 €');
});

test('a link to the home page’s calculator is forwarded', async ({ page }) => {
  await page.goto('/?principal=1000&rate=7&periods=1');
  await expect(page.locator('[data-calculator] output[name=amount]')).toHaveText('$1,070.00');
});

test('a link to a widget that stayed does not lose the one that left', async ({ page }) => {
  await page.goto('/guide/compound-factor/?blocks.periods=2&savings.principal=100&savings.periods=1#savings');
  await expect(page.locator('#savings output[name=amount]')).toHaveText('$105.00');
  await page.locator('#blocks').getByRole('link').click();
  await expect(page.locator('output[name=amount]')).toHaveText('$1,102.50');
});
