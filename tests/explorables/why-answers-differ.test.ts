import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { usualAnswers } from '../../src/lib/calculators/reconcile/spread.ts';
import { Decimal } from '../../src/lib/finance/decimal.ts';
import { explore } from '../support/explore.ts';

const gaps = (years) =>
  Object.fromEntries(
    explore('growing-gaps', `years=${years}`).scene.rows.map(({ name, share }) => [name, Number(share)]),
  );

test('one set of switches reaches the bank, and none does without monthly interest', () => {
  const met = [];
  for (const deposits of ['year-end', 'month-end', 'month-start'])
    for (const interest of ['yearly', 'monthly'])
      for (const days of ['plain', 'actual-360'])
        for (const cents of ['exact', 'rounded']) {
          const { goal, sentence } = explore('walk-to-the-bank', { deposits, interest, days, cents });
          if (goal.met) met.push([deposits, interest, days, cents]);
          if (interest === 'yearly') expect(sentence).toContain('short');
        }
  expect(met).toEqual([['month-end', 'monthly', 'actual-360', 'rounded']]);
});

test('the gap from timing holds steady, while those from interest more than double', () => {
  for (let years = 10; years <= 40; years += 1) {
    expect(gaps(years)['Monthly deposits']).toBeGreaterThan(0.02);
    expect(gaps(years)['Monthly deposits']).toBeLessThan(0.025);
  }
  for (const name of ['Monthly interest', 'Actual/360'])
    expect(gaps(40)[name]).toBeGreaterThan(2 * gaps(10)[name]);
});

test.each([1, 1.99, 40, 62.5, 100])('the spread is drawn inside its picture at %d years', (years) => {
  const { drawn, faults } = explore('spread-of-answers', `years=${years}`);
  expect(faults).toEqual({});
  const bars = [...render(drawn.picture).matchAll(/<rect x="([^"]+)" y="[^"]+" width="([^"]+)"/g)];
  expect(bars).toHaveLength(12);
  for (const [, x, width] of bars) {
    expect(Number(x)).toBeGreaterThanOrEqual(0);
    expect(Number(x) + Number(width)).toBeLessThan(310);
  }
});

test('the calculator’s “Yearly, lumped” is the reader’s own sum', () => {
  const [principal, rate, years, deposit, depositsPerYear] = [5000, 0.06, 10, 200, 12].map(
    (value) => new Decimal(value),
  );
  const answers = usualAnswers({ principal, rate, years, deposit, depositsPerYear, decimals: 2 });
  expect(Number(answers.find(({ label }) => label === 'Yearly, lumped').amount)).toBeCloseTo(
    5000 * 1.06 ** 10 + (2400 * (1.06 ** 10 - 1)) / 0.06,
    2,
  );
});
