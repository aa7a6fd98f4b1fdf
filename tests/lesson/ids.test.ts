import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { claimId } from '../../src/components/lesson/claim-id.ts';

/** Links rest on these ids of widgets and questions. Add to them, and keep a widget that goes with `<Moved>`. */
const RELEASED = {
  'compound-factor':
    'blocks factor five-years monthly-debt multiplier one-factor one-multiplier savings savings-account shrinking spend-the-interest three-parts three-years twelve-months twenty-years two-tiles up-or-down what-interest-earns year-by-year',
  'compounding-frequency': 'account quarterly stairs two-banks unpaid-debt yearly-or-daily',
  'continuous-compounding': 'grow limit log-return no-limit smooth triple',
  'credit-cards': 'first-minimum minimum race standing-still two-payments yours',
  'day-counts': 'actual-360 count-30e dates leap-year six six-months',
  decay:
    'caffeine car curves find-half-life half-life halvings laptop motorbike never-zero nine-years one-day one-multiplier share-or-amount tablet undo-a-fall',
  'doubling-time':
    'debt doubling-tiles error exact formula four-percent growth-and-decay next-mark rule-at-72 rule-error squeezed-ruler thin-tiles three-doublings town twelve-percent',
  'five-keys':
    'car-loan equation fair-deal fund key-arrows keys lender-signs lost-minus student-grant van which-deal',
  'high-inflation': 'cash loaf monthly-rate world yearly yearly-rate',
  loans: 'car first-payment halfway monthly-payment one-month-apr split',
  'nominal-and-effective': 'apy banks convert four-banks quarterly-bond store-card',
  'purchasing-power': 'cash drawer pay-rise real-wage then ticket',
  'real-returns': 'after-tax lines rate real-return thirty-years todays-money',
  'regular-deposits':
    'each-deposit formula four-deposits goal oldest plan race sliding-copy stacked-caps three-deposits twenty-five-deposits two-savers what-is-left who-wins',
  'simple-and-compound':
    'adding-blocks both equal-stretches gap guess guess-the-curve race second-half simple-formula simple-loan spot-exponential trading-card two-staircases which-factor',
  'solving-backwards':
    'cagr curve divide equal-cuts fill-the-gap how-long one-year-back painting part-of-a-tile present present-value sales three-ways today walk-back which-tool whole-years',
  'time-value-of-money':
    'any-date back-in-time five-payments loan prize rent shortcut solar stack-of-payments textbook twice-the-wait two-dates two-payments which-prize',
  'uneven-returns':
    'compound-rate jacket missing-square order order-of-years own swing three-returns three-years twice-the-swing two-paths up-and-down',
  'why-answers-differ': 'app-error choices deposits-at-start detective rounded-factor spread three-websites',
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
