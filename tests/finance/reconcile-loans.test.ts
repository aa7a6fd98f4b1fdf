// Each figure is worked here in floats, as a lender's spreadsheet would, and must be traced to its method.
import { expect, test } from 'vitest';
import { reconcile } from '../../src/lib/finance/index.ts';

const [LOAN, RATE, YEARS, COUNT] = [187_350, 0.0715, 15, 180];
const explain = (figure, given) =>
  reconcile({ observed: figure.toFixed(2), principal: LOAN, annualRate: RATE, years: YEARS, ...given });
const level = (rate, count = COUNT) => (LOAN * rate) / (1 - (1 + rate) ** -count);
const USUAL = level(RATE / 12);

test.each([
  [{ basis: 'nominal' }, USUAL],
  [{ basis: 'flat' }, (LOAN * (1 + RATE * YEARS)) / COUNT],
  [{ basis: 'effective' }, level((1 + RATE) ** (1 / 12) - 1)],
  [{ basis: 'half-yearly' }, level((1 + RATE / 2) ** (1 / 6) - 1)],
  [{ basis: 'daily' }, level((1 + RATE / 365) ** (365 / 12) - 1)],
  [{ basis: 'actual-360' }, level((RATE * 365) / 360 / 12)],
  [{ basis: 'yearly-rest' }, level(RATE, YEARS) / 12],
  [{ basis: 'interest-only' }, (LOAN * RATE) / 12],
  [{ basis: 'in-advance' }, USUAL / (1 + RATE / 12)],
  [{ basis: 'nominal', rounding: 4 }, level(0.006)],
  [{ basis: 'nominal', rounding: 5 }, level(0.00596)],
])('a payment is traced to %j', (method, figure) => {
  const { workings } = explain(figure, { figure: 'payment' });
  expect(workings[0]).toMatchObject({ figure: 'payment', method });
  expect(workings[0].value.toNumber()).toBeCloseTo(figure, 6);
});

test('a payment that was rounded up is told from one that was rounded', () => {
  // At 1% a month for 12 months, A/P is 0.0888488, so the payment on 1,005 is 89.293.
  const { workings } = explain(89.3, { principal: 1005, annualRate: 0.12, years: 1, figure: 'payment' });
  expect(workings[0].method).toEqual({ basis: 'nominal', rounding: 'up' });
});

test.each([
  ['paid', 0],
  ['interest', LOAN],
])('the total %s is traced to the rounded payment', (total, less) => {
  const { verdict, workings } = explain(Number(USUAL.toFixed(2)) * COUNT - less);
  expect([verdict, workings[0].method]).toEqual(['exact', { basis: 'nominal', total }]);
});

test.each([
  ['actual-365', 365, 12],
  ['actual-360', 360, 12],
  ['actual-365', 365, 4],
])('a payment on real days is traced to %s (÷ %d), with %d a year', (convention, yearDays, perYear) => {
  const day = (period) => Date.UTC(2024, (period * 12) / perYear, 15) / 86_400_000;
  let [discount, worth] = [1, 0];
  for (let period = 1; period <= YEARS * perYear; period += 1) {
    discount /= 1 + (RATE * (day(period) - day(period - 1))) / yearDays;
    worth += discount;
  }
  const { verdict, workings } = explain(LOAN / worth, { start: '2024-01-15', depositsPerYear: perYear });
  expect([verdict, workings[0].days]).toEqual(['exact', { start: '2024-01-15', guessed: false, convention }]);
  expect(workings[0].value.toNumber()).toBeCloseTo(LOAN / worth, 6);
});

test('a payment that no method gives has the rate that would give it', () => {
  const { verdict, impliedRate } = explain(level(0.0893 / 12), { figure: 'payment' });
  expect(verdict).toBe('none');
  expect(impliedRate.toNumber()).toBeCloseTo(0.0893, 5);
});
