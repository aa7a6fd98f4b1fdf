import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { claimId } from '../../src/components/lesson/claim-id.ts';

/** Links rest on these ids of widgets and questions. Add to them, and keep a widget that goes with `<Moved>`. */
const RELEASED = {
  'compound-factor':
    'blocks count-the-tiles factor five-years join-the-tiles monthly-debt multiplier one-factor one-multiplier savings savings-account second-payment second-year shrinking ten-tiles three-parts three-years twelve-months twenty-years two-years up-or-down what-interest-earns when-double year-by-year your-line',
  'compounding-frequency':
    'account biggest-gain divide-by-four double-the-steps filling-the-triangle matching-stairs monthly-deposits quarterly quarterly-deposits share-covered staircases stairs tiles-in-threes two-banks unpaid-debt yearly-deposits yearly-or-daily',
  'continuous-compounding':
    'approach-to-e curve-backwards grow half-a-stretch halving-the-room how-long limit log-return no-limit room-left same-layer shares smooth stretches-of-e town triple under-the-line',
  'credit-cards':
    'count-the-months double-the-payment fill-the-payment first-minimum fixed-months half-the-debt minimum race raise-the-floor shrinking-minimum two-areas two-payments year-of-minimums yours',
  'day-counts':
    'actual-360 between-coupons calendar-strip count-30e coupon-boxes dates equal-coupons extra-days leap-year month-ends one-night six six-months true-rate',
  decay:
    'caffeine car car-halvings curves dearer-car find-half-life finer-steps half-a-tile half-life half-way halvings laptop motorbike never-zero part-tile part-way settle tablet twice-the-half-life two-halvings undo-a-fall yearly-losses',
  'doubling-time':
    'best-number debt doubling-tiles error exact four-percent four-percent-row growth-and-decay ln-tape next-mark one-percent read-the-tape rule-at-72 rule-error seventy-tiles sliding-double squeezed-ruler thin-tiles three-doublings town wide-tile your-savings',
  'five-keys':
    'by-hand car-loan clear-it close-the-deal fund grown-sum key-arrows lender-signs lost-minus meet-the-keys missing-key one-pan one-slip savers-fv student-grant there-and-back three-terms van which-way',
  'high-inflation':
    'cash countries loaf monthly-rate print-again printing-money shopping-day twelve-rises twice-the-rate twice-the-wait under-fifty world yearly yearly-rate',
  'inflation-headlines':
    'annualise month-drops-out month-in-month-out one-jump one-month swings twelve-month-window two-ends what-moves-it which-months yearly-pace',
  loans:
    'car endless-term find-the-apr find-the-payment first-payment five-of-ten growing-repayment halfway hundred-over land-the-loan longer-loan monthly-payment one-month-apr short-with-fee split steps-to-fill still-owed the-difference',
  'nominal-and-effective':
    'apy apy-again banks convert dearer-card effective-formula four-banks land-the-thread monthly-or-daily offers pink-piece quarterly-bond root-formula store-card two-aprs two-rulers why-not-divide',
  'purchasing-power':
    'cash drawer going-back other-base own-basket pay-rise plain-average quarter-less real-wage same-ratio then ticket what-money-buys',
  'real-returns':
    'after-tax borrowing course each-year fixed-debt goal-in-loaves lines loaf-ruler missing-half rate real-return share-of-gain tax-bite thirty-years todays-money who-gains',
  'regular-deposits':
    'any-deposit each-deposit equal-piles formula four-deposits from-the-interest full-tower goal low-rate oldest plan race savers-race settle sliding-copy stacked-caps subtract three-deposits twenty-five-deposits two-savers who-wins',
  'simple-and-compound':
    'adding-blocks both gap guess guess-the-curve huge-rate lift-or-stretch never-caught race second-half simple-formula simple-loan spot-exponential the-race trading-card two-accounts two-staircases when-exponential which-factor',
  'solving-backwards':
    'cagr curve cut-the-climb equal-cuts equal-steps fill-the-gap house house-rate how-long one-step one-year-back painting powers-between present present-value sales three-handles three-ways walk-back which-tool whole-years',
  'time-value-of-money':
    'back-in-time falling-caps falling-piles first-today five-payments from-the-pile loan lower-rate pay-yourself prize rent solar stack-of-payments textbook the-prize two-dates two-payments two-prizes which-prize',
  'uneven-returns':
    'compound-rate evening-out find-the-swing jacket mean-and-swing mean-square missing-square order-of-years own same-area settle steady-path swing three-returns three-years twice-the-swing two-funds two-paths up-and-down',
  'why-answers-differ':
    'app-error biggest-cause choices deposits-at-start detective earning-blocks growing-gaps mid-month name-the-cause rounded-factor spot-the-cause spread steady-gap thin-slice thin-slices walk-to-the-bank',
  timelines:
    'back-across both-sides carry-a-sum deferred last-payment late-and-early late-start missed one-payment rate-changes solve-for-x stack-and-payment why-level',
  perpetuities:
    'bursting-box endless-box equal-rates field for-ever half-the-rate lasting-pot level-formula scholarship share-of-room spare-interest starts-late too-fast',
  'npv-and-irr':
    'cart cost-today hunt kiln left-and-npv matching-bank npv-curve one-sum second-root size which-shrinks why-together why-twice',
  'flat-rates':
    'balloon-area balloon-cost halfway many-payments nearly-double rectangle-and-steps rule-of-78 scooter see-through six-months sofa two-offers',
  'daily-interest':
    'a-day-sooner area-of-a-month first-ten just-over-half level-the-month lost-grace overdraft own-saver plain-average regular-saver saver-steps statement',
};

test.each(readdirSync('src/content/guide'))('%s keeps its ids', (file) => {
  const source = readFileSync(`src/content/guide/${file}`, 'utf8');
  const ids = [...source.matchAll(/(?:<[A-Z][^>]*? id|<Explorable of)="([\w-]+)"/g)].map(([, id]) => id);
  expect(ids.sort()).toEqual(RELEASED[file.replace('.mdx', '')].split(' '));
});

test('a missing or repeated id fails the build', () => {
  const page = {};
  claimId(page, 'first', 'A question');
  expect(() => claimId(page, 'first', 'A question')).toThrow('Two things on this page have the id "first"');
  expect(() => claimId(page, undefined, 'A question')).toThrow('A question needs a lasting id');
});

test.each(readdirSync('src/content/guide'))('%s veils nothing that cannot be found', (file) => {
  const source = readFileSync(`src/content/guide/${file}`, 'utf8');
  const unfindable = [...source.matchAll(/<Found in="([\w-]+)"/g)].filter(
    ({ 1: id, index }) =>
      !new RegExp(`<(Explorable of|Pick id|Check id|Blanks id)="${id}"`).test(source.slice(0, index)),
  );
  expect(unfindable.map(([, id]) => id)).toEqual([]);
});
