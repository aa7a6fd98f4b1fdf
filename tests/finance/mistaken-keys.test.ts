import { expect, test } from 'vitest';
import * as library from '../../src/lib/finance/index.ts';
import { refusal } from './expectations.ts';
import { SOUND_CALLS } from './sound-calls.ts';

// A card's minimum counts only where it has no fixed payment.
const CALLS = { ...SOUND_CALLS, payOffCard: { ...SOUND_CALLS.payOffCard, payment: undefined } };

/** A sound call, with one argument given under another name. */
function misnamed(name, meant, wrote) {
  const { [meant]: value, ...others } = CALLS[name];
  return () => library[name]({ ...others, [wrote]: value });
}

test.each([
  ['compoundFactor', 'rate', 'apr', 'a decimal; where periods are months, 6% a year is 0.005'],
  ['compoundFactor', 'periods', 'nper', 'a count, so 30 years of months is 360'],
  ['projectSavings', 'annualRate', 'rate', 'a decimal for a year, so 5% is 0.05'],
  ['projectSavings', 'years', 'duration', '18 months is 1.5'],
  ['projectSavings', 'principal', 'initialBalance'],
  ['projectSavings', 'deposit', 'withdrawal', 'negative for a withdrawal'],
  ['projectSavings', 'compounding', 'compounded', 'times a year'],
  ['projectSavings', 'depositsPerYear', 'depositFrequency'],
  ['projectSavings', 'depositGrowth', 'stepUp', 'a decimal for a year'],
  ['projectSavings', 'feeRate', 'expenseRatio', 'a decimal for a year'],
  // A letter added, dropped, changed and swapped
  ...['inflattion', 'inflaton', 'inflasion', 'infaltion'].map((typo) => [
    'projectSavings',
    'inflation',
    typo,
  ]),
  ['solveSavingsDeposit', 'amount', 'goal', 'the target'],
  ['solveSavingsRate', 'amount', 'goal', 'the target'],
  ['chainedFactor', 'rates', 'returns', 'a list of decimals'],
  ['growthRate', 'end', 'endValue'],
  ['doublingTime', 'multiple', 'multiplier'],
  ['interestFactor', 'name', 'factor'],
  ['paymentParts', 'period', 'per', 'counted from 1'],
  ['paymentParts', 'period', 'paymentNumber', 'counted from 1'],
  ['payment', 'presentValue', 'pv', 'money paid is negative'],
  ['payment', 'futureValue', 'balloon', 'money paid is negative'],
  ['payment', 'timing', 'when', "'end' or 'begin'"],
  ['internalRates', 'amounts', 'values', 'a list'],
  ['netPresentValue', 'dates', 'times', 'a list'],
  ['valueTimeline', 'flows', 'rows', 'a list of rows'],
  ['valueTimeline', 'at', 'focalDate'],
  ['solveTimeline', 'equals', 'target'],
  ['annualPercentageYield', 'days', 'term'],
  ['annualPercentageRate', 'amountFinanced', 'loan'],
  ['annualPercentageRate', 'amountFinanced', 'principal'],
  ['annualPercentageRate', 'periodsPerYear', 'paymentsPerYear'],
  ['annualPercentageRate', 'payments', 'cashFlows', 'a list'],
  ['annualPercentageRate', 'periodsPerYear', 'frequency'],
  ['dayCount', 'convention', 'basis'],
  ['dayCount', 'end', 'to'],
  ['dayCount', 'end', 'endDate'],
  ['amortize', 'annualRate', 'interestRate', 'a decimal for a year, so 5% is 0.05'],
  ['amortize', 'principal', 'loanAmount'],
  ['amortize', 'periods', 'numberOfPayments', 'a count, so 30 years of months is 360'],
  ['amortize', 'paymentsPerYear', 'paymentFrequency'],
  ['amortize', 'extra', 'overpayment'],
  ['amortize', 'decimals', 'decimalPlaces'],
  ['amortize', 'decimals', 'decimal_places'],
  ['payOffCard', 'balance', 'debt'],
  ['payOffCard', 'balance', 'owed'],
  ['payOffCard', 'minimumRate', 'minRate', 'a decimal'],
  ['payOffCard', 'minimumFloor', 'floor'],
])('%s, given its %s as %s, says so', (name, meant, wrote, hint) => {
  expect(refusal(misnamed(name, meant, wrote))).toMatchObject({
    code: 'invalid',
    field: meant,
    message: `${name} does not take ${wrote}. Use ${meant}${hint ? ` (${hint})` : ''}.`,
  });
});

test.each(['compunding', 'compoundding', 'compoumding', 'compuonding', 'COMPOUNDING'])(
  '%s is a slip for compounding',
  (wrote) => expect(refusal(misnamed('doublingTime', 'compounding', wrote)).field).toBe('compounding'),
);

test.each(['compundng', 'compounding2'])('%s is too far from compounding to be taken for it', (wrote) => {
  // Yearly, 7% triples a sum in ln 3 ÷ ln 1.07 years.
  expect(misnamed('doublingTime', 'compounding', wrote)().years.toFixed(3)).toBe('16.238');
});

const ONE_PAYMENT = { rate: 0.1, periods: 1, payment: -100 };

test.each([1, true, 'begin', 'beginning', 'start'])('type: %j would have changed the timing', (type) => {
  expect(refusal(() => library.futureValue({ ...ONE_PAYMENT, type })).field).toBe('timing');
});

test.each([0, false, 'end'])('type: %j is the timing that is assumed', (type) => {
  expect(`${library.futureValue({ ...ONE_PAYMENT, type })}`).toBe('100');
});
