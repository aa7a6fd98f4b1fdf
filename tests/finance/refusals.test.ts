// Programs act on an error's code and field, and people on its words. So each refusal is held to all three.
import { describe, expect, test } from 'vitest';
import * as library from '../../src/lib/finance/index.ts';
import { refusal } from './expectations.ts';
import { FLOW, SOUND_CALLS } from './sound-calls.ts';

/** The sound calls share their keys, so some hold the thing that the function finds. */
const FINDS = {
  savingsPlan: 'years',
  solveSavingsPrincipal: 'principal',
  solveSavingsDeposit: 'deposit',
  solveSavingsRate: 'annualRate',
  solveSavingsYears: 'years',
  futureValue: 'futureValue',
  presentValue: 'presentValue',
  payment: 'payment',
  paymentParts: 'payment',
  periodCount: 'periods',
  periodicRates: 'rate',
};

test.each(Object.entries(SOUND_CALLS))(
  '%s reads every argument, and names the one that is junk',
  (name, sound) => {
    for (const key of Object.keys(sound).filter((each) => each !== FINDS[name])) {
      const { code, field, message } = refusal(() => library[name]({ ...sound, [key]: 'junk' }));
      expect([code, field], message).toEqual(['invalid', key]);
      expect(message).toMatch(new RegExp(`${key}|year-month-day`));
    }
  },
);

const CARD = { payment: undefined, minimumRate: undefined, minimumFloor: undefined };
const UNDATED = {
  start: undefined,
  firstPayment: undefined,
  changes: [],
  balloon: 0,
  extra: 0,
  compounding: 12,
};
const row = (change) => ({ flows: [{ ...FLOW, ...change }] });
const many = (length, item) => Array.from({ length }, () => item);

/** A function, what is changed in its sound call, the field to blame, and words of the message. */
const REFUSALS = {
  invalid: [
    ['compoundFactor', { rate: [0.05] }, 'rate', 'cannot be a list. Give it as a number'],
    ['compoundFactor', { rate: '0.0.5' }, 'rate', 'not 0.0.5'],
    ['chainedFactor', { rates: null }, 'rates', 'must be a list, not null'],
    ['chainedFactor', { rates: new library.Decimal(1) }, 'rates', 'not a Decimal'],
    ['chainedFactor', { rates: [0.1, undefined] }, 'rates', 'rates[1] is missing'],
    ['summariseReturns', { rates: [] }, 'rates', 'at least one'],
    ['futureValue', { timing: 'middle' }, 'timing', 'end, begin, not middle'],
    ['dayCount', { start: '2023-13-01' }, 'start', 'no month 13'],
    ['dayCount', { start: '2023-02-00' }, 'start', 'February 2023 has 28 days'],
    ['dayCount', { start: '12023-02-01' }, 'start', 'year-month-day'],
    ['dayCount', { end: new Date(0) }, 'end', 'a Date. Give it as text'],
    ['netPresentValue', { amounts: [], dates: undefined }, 'amounts', 'at least one amount'],
    ['netPresentValue', { dates: ['2024-01-01'] }, 'dates', '3 items and dates has 1'],
    ['payOffCard', CARD, 'payment', 'Give a payment'],
    ['valueTimeline', { flows: [] }, 'flows', 'no payments'],
    ['valueTimeline', { flows: [5] }, 'flows', 'but one is a number'],
    ['valueTimeline', { rates: [] }, 'rates', 'no rate'],
    ['valueTimeline', { rates: many(2, { rate: 0.1, time: 0 }) }, 'rates', 'the same time'],
    ['valueTimeline', { at: '2024-01-01' }, 'at', 'the payments have none'],
    ['valueTimeline', { at: 'x' }, 'flows', 'use solveTimeline'],
    ['solveTimeline', { at: 4 }, 'flows', 'Nothing is unknown'],
  ],
  'out-of-range': [
    ['compoundFactor', { rate: -1 }, 'rate', 'above −100%'],
    ['compoundFactor', { rate: '1'.repeat(10_001) }, 'rate', '10,000 digits'],
    ['compoundFactor', { rate: 9, periods: 1e17 }, 'periods', 'too large to write'],
    ['interestFactor', { name: 'A/P', periods: 0 }, 'periods', 'more than 0'],
    ['interestFactor', { name: 'F/P', periods: -1 }, 'periods', '0 or more'],
    ['doublingTime', { multiple: 1 }, 'multiple', 'where the amount starts'],
    ['doublingTime', { rate: -12 }, 'rate', 'above −100%'],
    ['doublingTime', { compounding: 31_622_401 }, 'compounding', 'once a second'],
    ['projectSavings', { feeRate: 1 }, 'feeRate', 'below 100%'],
    ['projectSavings', { years: 1001 }, 'years', '1,000 years'],
    ['projectSavings', { depositsPerYear: 0.0009 }, 'depositsPerYear', '1,000 years apart'],
    ['projectSavings', { depositsPerYear: 2.5 }, 'depositsPerYear', 'whole number of deposits'],
    ['projectSavings', { compounding: 'simple', annualRate: -0.2 }, 'years', 'more than the whole sum'],
    ['projectSavings', { partPeriod: 'simple', compounding: 2.71 }, 'partPeriod', 'whole numbers of times'],
    ['paymentParts', { period: 25 }, 'period', 'from 1 to 24'],
    ['periodicRates', { periods: 1e13 }, 'periods', 'a million million'],
    ['internalRates', { amounts: many(50_001, 1) }, 'amounts', '50,000 amounts'],
    ['dayCount', { end: '2023-03-13' }, 'end', 'before the start'],
    ['realReturn', { tax: 1.01 }, 'tax', 'at most 100%'],
    ['annualPercentageYield', { interest: -1000 }, 'interest', 'smaller than the principal'],
    ['annualPercentageRate', { wholePeriods: 1.5 }, 'wholePeriods', 'whole number'],
    ['annualPercentageRate', { oddFraction: 1.01 }, 'oddFraction', 'from 0 to 1'],
    ['annualPercentageRate', { payments: [400, -1] }, 'payments', '0 or more'],
    ['amortize', { decimals: 9 }, 'decimals', 'from 0 to 8'],
    ['amortize', { principal: 0 }, 'principal', 'more than 0'],
    ['amortize', { principal: 2e18 }, 'principal', '10¹⁸'],
    ['amortize', { principal: '1000.0005' }, 'principal', 'to 3 decimal places'],
    ['amortize', { principal: 1000.5, decimals: 0 }, 'principal', 'to a whole number'],
    ...[0, 1.5, 10_001].map((periods) => ['amortize', { periods }, 'periods', 'from 1 to the limit']),
    ['scheduleLoan', { balloon: 1000.01 }, 'balloon', 'at most the loan'],
    ['scheduleLoan', { ...UNDATED, annualRate: -0.5, balloon: 900 }, 'balloon', 'falls below the balloon'],
    ['scheduleLoan', { start: undefined }, 'firstPayment', 'Give both'],
    ['scheduleLoan', { firstPayment: '2024-01-10' }, 'firstPayment', 'must come after'],
    ['scheduleLoan', { paymentsPerYear: 24 }, 'paymentsPerYear', 'whole months apart'],
    ['scheduleLoan', { paymentsPerYear: 1, periods: 7977 }, 'periods', 'past the year 9999'],
    ['scheduleLoan', { paymentsPerYear: 4, plan: 'half-fortnightly' }, 'plan', 'Only monthly'],
    ['scheduleLoan', { rateType: 'flat' }, 'changes', 'Row 1: A flat rate'],
    [
      'scheduleLoan',
      { ...UNDATED, rateType: 'flat', annualRate: -0.5, periods: 24 },
      'annualRate',
      'nothing to pay',
    ],
    [
      'scheduleLoan',
      { ...UNDATED, rateType: 'flat', annualRate: -0.5, periods: 36 },
      'annualRate',
      'nothing to pay',
    ],
    ['scheduleLoan', { ...UNDATED, annualRate: 13e6 }, 'annualRate', 'over a million'],
    [
      'scheduleLoan',
      { compounding: 12, annualRate: -0.9, firstPayment: '2026-03-01' },
      'annualRate',
      'takes away the whole debt',
    ],
    ...[0, 1.5, 13].map((payment) => ['scheduleLoan', { changes: [{ payment }] }, 'changes', 'from 1 to 12']),
    ['scheduleLoan', { changes: many(101, { payment: 1 }) }, 'changes', '100 changes'],
    ['loanCost', { upfrontFee: 1000 }, 'upfrontFee', 'less than the loan'],
    ['valueTimeline', { at: 100_001 }, 'at', '100,000 years'],
    ...[0, 1.5, 50_001].map((count) => ['valueTimeline', row({ count }), 'flows', 'from 1 to 50,000']),
    ['valueTimeline', { flows: many(1001, { amount: 1, time: 0 }) }, 'flows', '1,000 rows'],
    ['valueTimeline', { flows: many(2, { ...FLOW, count: 25_001 }) }, 'flows', '50,000 payments in all'],
    ['reconcile', { decimals: 13 }, 'decimals', 'from 0 to 12'],
  ],
  'no-solution': [
    ['growthRate', { start: 0 }, 'start', 'Zero stays zero'],
    ...[0, -121].map((end) => ['growthRate', { end }, 'end', 'never gets there or past it']),
    ['periodsToReach', { rate: 0 }, 'rate', 'stays the same'],
    ['periodsToReach', { end: 50 }, 'rate', 'only grows'],
    ['doublingTime', { rate: 0 }, 'rate', 'stays the same'],
    ['doublingTime', { multiple: 0.5 }, 'multiple', 'only grows'],
    ['periodicRates', { payment: 0, futureValue: 0 }, 'futureValue', 'at least two'],
    ['periodicRates', { presentValue: -1, futureValue: -1 }, 'payment', 'only paid out'],
    ['periodicRates', { presentValue: 1, payment: -0.01, futureValue: 100 }, 'payment', 'No rate above'],
    ['internalRates', { amounts: [100, -10, 100] }, 'amounts', 'No rate above'],
    ['annualPercentageRate', { payments: [0, 0] }, 'payments', 'No rate makes'],
    ['payOffCard', { payment: 16 }, 'payment', 'no more than a month’s interest'],
    ['payOffCard', { ...CARD, minimumRate: 0 }, 'minimumFloor', 'just the interest'],
    ['payOffCard', { ...CARD, minimumFloor: 10 }, 'minimumFloor', 'just the interest'],
    ['payOffCard', { ...CARD, annualRate: 0, minimumFloor: 0.099 }, 'minimumFloor', '10,000 months'],
    ['solveTimeline', row({ amount: 'x', step: 0 }), 'flows', 'One equation finds one thing'],
  ],
};

describe.each(Object.entries(REFUSALS))('%s', (code, rows) => {
  test.each(rows.map(([name, change, field, words]) => [name, field, words, change]))(
    '%s blames %s: %s',
    (name, field, words, change) => {
      const error = refusal(() => library[name]({ ...SOUND_CALLS[name], ...change }));
      expect([error.code, error.field, error.message]).toEqual([code, field, expect.stringContaining(words)]);
    },
  );
});

test.each([
  ['compoundFactor', { rate: `0.${'1'.repeat(9998)}`, periods: 10n }],
  ['compoundFactor', { rate: '.05' }],
  ['amortize', { periods: 10_000, decimals: 8 }],
  ['amortize', { principal: 0.1 + 0.2 }],
  ['scheduleLoan', { balloon: 1000, changes: many(100, { payment: 12 }) }],
  ['payOffCard', { ...CARD, annualRate: 0, minimumFloor: 0.1 }],
  ['valueTimeline', { flows: many(1000, { amount: 1, time: 0 }) }],
])('%s takes what is just within its limits', (name, change) => {
  expect(() => library[name]({ ...SOUND_CALLS[name], ...change })).not.toThrow();
});
