import { builtPages } from '../../scripts/built-pages.ts';
import { pageWeight } from '../../scripts/page-weight.ts';
import { LATEST_VERSION } from '../../src/lib/practice/kinds.ts';
import { isSamplePage, sampledIf } from '../support/sample.ts';
import { expect, test } from './support/site.ts';

const pages = builtPages().filter((path) => !path.startsWith('/embed/'));
// These load the topics that they deal, so they are weighed with ten questions on the ten heaviest.
const DEALS = ['/practice/', '/homework/', '/teach/worksheet/', '/teach/homework/'];
const HEAVIEST =
  'day-counts,loans,solving-backwards,nominal-and-effective,compound-factor,decay,simple-and-compound,credit-cards,daily-interest,five-keys';

for (const path of pages) {
  test(`${path} keeps to its size budget`, sampledIf(isSamplePage(path)), async ({ page }) => {
    const { script, total } = await pageWeight(
      page,
      path + (DEALS.includes(path) ? `?seed=1&count=10&topics=${HEAVIEST}&v=${LATEST_VERSION}` : ''),
    );
    expect(script).toBeGreaterThan(0);
    expect(script).toBeLessThanOrEqual(72);
    expect(total).toBeLessThanOrEqual(180);
  });
}
