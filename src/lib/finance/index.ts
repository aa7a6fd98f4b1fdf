// The package's exports. Each function goes out through `guard`, with the keys that it takes.
import * as apr from './apr.ts';
import * as cards from './boundary/card-limits.ts';
import { guard } from './boundary/guard.ts';
import * as lists from './cash-flows.ts';
import * as days from './day-counts.ts';
import * as doubling from './doubling.ts';
import * as factors from './factors.ts';
import * as growth from './growth.ts';
import * as inflation from './inflation.ts';
import * as loans from './loans.ts';
import * as rates from './rates.ts';
import * as reconciler from './reconcile/public.ts';
import * as returns from './returns.ts';
import * as plans from './savings-plan.ts';
import * as goals from './savings-solvers.ts';
import * as times from './savings-time.ts';
import * as savings from './savings.ts';
import * as unknowns from './timeline/solve.ts';
import * as timelines from './timeline/value.ts';
import * as solvers from './tvm-solvers.ts';
import * as tvm from './tvm.ts';

export type { Credit } from './apr.ts';
export { Decimal } from './boundary/public-decimal.ts';
export { roundTo } from './boundary/round-to.ts';
export type { Card, CardPayoff } from './cards.ts';
export type { AmountList } from './cash-flows.ts';
export type { Compounding } from './compounding.ts';
export type { Convention, DateSpan } from './day-counts.ts';
export type { Numeric } from './decimal.ts';
export type { Doubling, DoublingTime, RuleEstimate } from './doubling.ts';
export { FinanceError, type FinanceErrorCode } from './errors.ts';
export type { FactorName } from './factors.ts';
export type { RealGrowth, RealReturn } from './inflation.ts';
export type { Ledger, LedgerRow } from './ledger.ts';
export type { Level } from './loan/run.ts';
export type { LenderLoan, Loan, LoanChange, RateType } from './loan/terms.ts';
export type { LenderSchedule, LoanCost, Schedule } from './loans.ts';
export type { EquivalentRates, QuotedRate, RateConversion } from './rates.ts';
export type { Reconciled } from './reconcile.ts';
export type { Discrepancy } from './reconcile/public.ts';
export type { ReturnRow, ReturnsSummary } from './returns.ts';
export type { RanOut, SavingsPlan, SavingsPoint } from './savings-plan.ts';
export type { SavingsGoal } from './savings-solvers.ts';
export type { PartPeriod, Savings } from './savings-terms.ts';
export type { SavingsTime } from './savings-time.ts';
export type { SavingsProjection } from './savings.ts';
export type { Time } from './timeline/clock.ts';
export type { TimelineSolution } from './timeline/solve.ts';
export type { Flow, RateChange, Timeline } from './timeline/terms.ts';
export type { TimelineValue } from './timeline/value.ts';
export type { CashFlows, PaymentParts, TimeValue, Timing } from './tvm.ts';

export const compoundFactor = guard(growth.compoundFactor, ['rate', 'periods']);
export const growthRate = guard(growth.growthRate, ['start', 'end', 'periods']);
export const periodsToReach = guard(growth.periodsToReach, ['rate', 'start', 'end']);
export const chainedFactor = guard(returns.chainedFactor, ['rates']);
export const summariseReturns = guard(returns.summariseReturns, ['rates', 'principal']);
export const doublingTime = guard(doubling.doublingTime, ['rate', 'compounding', 'multiple']);
export const interestFactor = guard(factors.interestFactor, ['name', 'rate', 'periods']);

const ACCOUNT = [
  'compounding',
  'partPeriod',
  'depositsPerYear',
  'timing',
  'depositGrowth',
  'feeRate',
  'inflation',
  'closingDeposit',
] as const;
export const projectSavings = guard(savings.projectSavings, [
  'principal',
  'annualRate',
  'years',
  'deposit',
  ...ACCOUNT,
]);
export const savingsPlan = guard(plans.savingsPlan, ['principal', 'annualRate', 'deposit', ...ACCOUNT]);
export const solveSavingsPrincipal = guard(goals.solveSavingsPrincipal, [
  'amount',
  'annualRate',
  'years',
  'deposit',
  ...ACCOUNT,
]);
export const solveSavingsDeposit = guard(goals.solveSavingsDeposit, [
  'amount',
  'principal',
  'annualRate',
  'years',
  ...ACCOUNT,
]);
export const solveSavingsRate = guard(goals.solveSavingsRate, [
  'amount',
  'principal',
  'years',
  'deposit',
  ...ACCOUNT,
]);
export const solveSavingsYears = guard(times.solveSavingsYears, [
  'amount',
  'principal',
  'annualRate',
  'deposit',
  ...ACCOUNT,
]);

const TERM = ['rate', 'periods'] as const;
const ENDS = ['presentValue', 'futureValue'] as const;
export const futureValue = guard(tvm.futureValue, [...TERM, 'presentValue', 'payment', 'timing']);
export const presentValue = guard(tvm.presentValue, [...TERM, 'futureValue', 'payment', 'timing']);
export const payment = guard(tvm.payment, [...TERM, ...ENDS, 'timing']);
export const paymentParts = guard(tvm.paymentParts, [...TERM, 'period', ...ENDS, 'timing']);
export const periodCount = guard(solvers.periodCount, ['rate', ...ENDS, 'payment', 'timing']);
export const periodicRates = guard(solvers.periodicRates, ['periods', ...ENDS, 'payment', 'timing']);

export const netPresentValue = guard(lists.netPresentValue, ['rate', 'amounts', 'dates']);
export const internalRates = guard(lists.internalRates, ['amounts', 'dates']);
export const valueTimeline = guard(timelines.valueTimeline, ['flows', 'rates', 'at', 'convention']);
export const solveTimeline = guard(unknowns.solveTimeline, ['flows', 'rates', 'at', 'equals', 'convention']);

const SPAN = ['convention', 'start', 'end'] as const;
export const convertRate = guard(rates.convertRate, ['rate', 'from', 'to', 'years']);
export const realRate = guard(inflation.realRate, ['rate', 'inflation']);
export const equivalentRates = guard(rates.equivalentRates, ['rate', 'from', 'to', 'perPeriod']);
export const realReturn = guard(inflation.realReturn, ['principal', 'rate', 'inflation', 'years', 'tax']);
export const annualPercentageYield = guard(rates.annualPercentageYield, ['principal', 'interest', 'days']);
export const annualPercentageRate = guard(apr.annualPercentageRate, [
  'amountFinanced',
  'payments',
  'periodsPerYear',
  'wholePeriods',
  'oddFraction',
]);
// A frozen copy, so that no caller can change what the library accepts.
export const CONVENTIONS = Object.freeze([...days.CONVENTIONS]);
export const dayCount = guard(days.dayCount, SPAN);
export const yearFraction = guard(days.yearFraction, SPAN);
export const accruedInterest = guard(days.accruedInterest, ['principal', 'annualRate', ...SPAN]);

const LOAN = [
  'principal',
  'annualRate',
  'periods',
  'paymentsPerYear',
  'compounding',
  'extra',
  'decimals',
] as const;
const LENDER = [
  ...LOAN,
  'rateType',
  'balloon',
  'changes',
  'start',
  'firstPayment',
  'convention',
  'plan',
] as const;
export const amortize = guard(loans.amortize, LOAN);
export const scheduleLoan = guard(loans.scheduleLoan, LENDER);
export const loanCost = guard(loans.loanCost, [...LENDER, 'upfrontFee']);
export const payOffCard = guard(cards.payOffCard, [
  'balance',
  'annualRate',
  'payment',
  'minimumRate',
  'minimumFloor',
  'decimals',
]);

export const reconcile = guard(reconciler.reconcile, [
  'observed',
  'annualRate',
  'years',
  'principal',
  'deposit',
  'depositsPerYear',
  'figure',
  'tax',
  'start',
  'decimals',
]);
