import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../../src/lib/finance/decimal.ts';
import { savingsCandidates } from '../../src/lib/finance/reconcile/savings-methods.ts';
import { loanCandidates } from '../../src/lib/finance/reconcile/loan-methods.ts';
import { possibleMonths } from '../../src/lib/finance/reconcile/real-days.ts';
import { explainFigure } from '../../src/lib/finance/reconcile.ts';
import { casesOf } from '../support/sample.ts';

/** A bank's way, month by month, in whole numbers scaled by 10^30 or else in whole cents. */
function byMonths({ principal, deposit, points, years, early, posted }) {
  const scale = posted ? 100n : 10n ** 30n;
  let balance = BigInt(principal) * scale;
  for (let month = 0; month < years * 12; month += 1) {
    if (early) balance += BigInt(deposit) * scale;
    balance += (balance * BigInt(points) + 60_000n) / 120_000n;
    if (!early) balance += BigInt(deposit) * scale;
  }
  return new Decimal(String(balance)).div(String(scale)).toDecimalPlaces(2);
}

test('finds the method behind a figure that was worked month by month', () => {
  const cases = fc.record({
    principal: fc.integer({ min: 1000, max: 1e6 }),
    deposit: fc.integer({ min: 10, max: 2000 }),
    points: fc.integer({ min: 100, max: 2500 }),
    years: fc.integer({ min: 2, max: 40 }),
    early: fc.boolean(),
    posted: fc.boolean(),
  });
  const property = fc.property(cases, (given) => {
    const numbers = { ...given, rate: given.points / 10_000, depositsPerYear: 12 };
    const problem = Object.fromEntries(
      ['principal', 'deposit', 'rate', 'years', 'depositsPerYear'].map((name) => [
        name,
        new Decimal(numbers[name]),
      ]),
    );
    const { workings: matches } = explainFigure(
      { ...problem, decimals: 2 },
      { value: byMonths(given), places: 2 },
    );
    expect(matches.map(({ method }) => `${method.compounding} ${method.timing}`)).toContain(
      `12 ${given.early ? 'begin' : 'end'}`,
    );
  });
  fc.assert(property, { numRuns: casesOf(60) });
});

const problems = fc
  .record({
    principal: fc.oneof(fc.integer({ min: 100, max: 3000 }), fc.integer({ min: 3000, max: 300_000 })),
    deposit: fc.oneof(fc.constant(0), fc.integer({ min: 10, max: 500 })),
    rate: fc.integer({ min: 4, max: 60 }).map((quarters) => quarters / 400),
    years: fc.constantFrom(1, 1.5, 2, 2.25, 3, 5, 10, 1.6),
    depositsPerYear: fc.constantFrom(12, 12, 4, 1),
  })
  .map((given) => ({
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [name, new Decimal(value)])),
    decimals: 2,
  }));

test('every method’s quick estimate is within its stated drift of its exact figure', () => {
  const property = fc.property(problems, fc.nat(39), (problem, offset) => {
    const terms = possibleMonths(problem);
    const all = [...savingsCandidates(problem, ['interest'], terms), ...loanCandidates(problem, terms)];
    for (const { rough, drift = 0, work } of all.filter(
      ({ rough }, index) => index % 40 === offset && rough < 1e12,
    )) {
      const { value, method } = work();
      expect(Math.abs(value.toNumber() - rough), JSON.stringify(method)).toBeLessThanOrEqual(
        drift + 1e-9 * Math.abs(rough) + 1e-9,
      );
    }
  });
  fc.assert(property, { numRuns: casesOf(40) });
});

test.each([0, 2])('under 5% of figures picked at random, to %i places, are called exact', (places) => {
  const cases = fc.sample(fc.tuple(problems, fc.nat(2), fc.integer({ min: -3000, max: 3000 })), {
    numRuns: casesOf(400),
    unbiased: true,
  });
  const verdicts = cases.map(([problem, kind, shift]) => {
    const [principal, deposit, rate, years, perYear] = [
      'principal',
      'deposit',
      'rate',
      'years',
      'depositsPerYear',
    ].map((name) => Number(problem[name]));
    const [i, count] = [rate / perYear, years * perYear];
    const balance = principal * (1 + i) ** count + (deposit * ((1 + i) ** count - 1)) / i;
    const usual = [
      balance,
      balance - principal - deposit * count,
      deposit ? balance : (principal * i) / (1 - (1 + i) ** -count),
    ][kind];
    return explainFigure(problem, {
      value: new Decimal((usual * (1 + shift / 100_000)).toFixed(places)),
      places,
    }).verdict;
  });
  const share = verdicts.filter((verdict) => verdict === 'exact').length / verdicts.length;
  expect(share).toBeLessThan(0.05);
  expect(verdicts).toContain('near');
});
