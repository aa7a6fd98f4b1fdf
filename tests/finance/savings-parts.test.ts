// The figures beside the final amount, and the problems that have no answer.
import { expect, test } from 'vitest';
import * as library from '../../src/lib/finance/index.ts';
import { refusal } from './expectations.ts';

const QUARTERLY = { principal: 100, annualRate: 0.12, years: 1, deposit: 10, depositsPerYear: 4 };

test.each([
  [{ compounding: 12 }, { effectiveRate: 1.01 ** 12 - 1, depositRate: 0.030301, periodicRate: 0.01 }],
  [
    { compounding: 12, years: 0 },
    { effectiveRate: 1.01 ** 12 - 1, lastDeposit: 0, periodsAfterLastDeposit: 0 },
  ],
  [
    { compounding: 'simple', years: 2 },
    { effectiveRate: Math.sqrt(1.24) - 1, depositRate: undefined },
  ],
  [{ compounding: 1, partPeriod: 'simple' }, { depositRate: undefined }],
  [{ compounding: 4, partPeriod: 'simple' }, { depositRate: 0.03 }],
  [{ compounding: 1 }, { depositRate: 1.12 ** 0.25 - 1 }],
  [{ years: 1.1 }, { periodsAfterLastDeposit: 0.4 }],
  [{ timing: 'begin' }, { periodsAfterLastDeposit: 1 }],
])('with %j, a projection has %j', (given, figures) => {
  const projection = library.projectSavings({ ...QUARTERLY, ...given });
  for (const [name, figure] of Object.entries(figures))
    expect(projection[name]?.toFixed(10), name).toBe(figure?.toFixed(10));
});

test.each([
  [{ amount: 81, years: 2 }, '-0.1'],
  [{ amount: 20, years: 4, compounding: 'simple' }, '-0.2'],
  [{ amount: 20, years: 1, compounding: 'simple' }, '-0.8'],
  [{ amount: 81, years: 1, compounding: 2 }, '-0.2'],
  [{ amount: 100, years: 7 }, '0'],
])('100 comes to %j at a rate of %s', (goal, rate) => {
  expect(`${library.solveSavingsRate({ principal: 100, ...goal }).toDecimalPlaces(20)}`).toBe(rate);
});

test.each([
  ['solveSavingsRate', { principal: 1, amount: 2, years: 0 }, 'years', /With no time/],
  ['solveSavingsRate', { principal: 0, amount: 2, years: 1 }, 'principal', /Add a principal/],
  [
    'solveSavingsRate',
    { principal: 9, amount: 0, years: 0.5, deposit: -1, depositsPerYear: 1 },
    'amount',
    /Only withdrawals/,
  ],
  [
    'solveSavingsPrincipal',
    { amount: 5, annualRate: -0.5, years: 2, compounding: 'simple' },
    'annualRate',
    /nothing is left/,
  ],
  ['solveSavingsYears', { principal: 0, amount: 5, annualRate: 0.1 }, 'amount', /Zero stays zero/],
])('%s(%j) has no answer, and blames %s', (name, goal, field, message) => {
  expect(refusal(() => library[name](goal))).toMatchObject({
    code: 'no-solution',
    field,
    message: expect.stringMatching(message),
  });
});
