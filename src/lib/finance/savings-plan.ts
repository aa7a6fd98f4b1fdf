import { type Account, openAccount } from './account.ts';
import { finish, readNonNegative, readPositive } from './arguments.ts';
import { Decimal, type Numeric, snap, sumOf, ZERO } from './decimal.ts';
import { powersOf } from './powers.ts';
import { firstWhere } from './roots.ts';
import { readTerms, readYears, type Savings, type Terms } from './savings-terms.ts';

/** When withdrawals emptied the account. */
export interface RanOut {
  years: Decimal;
  /** Withdrawals made, the last included. */
  withdrawals: number;
  /** What the last one took, as a positive amount: it may be short. */
  lastWithdrawal: Decimal;
}

/** An account at one time: amount = principal + deposited + interest. */
export interface SavingsPoint {
  years: Decimal;
  amount: Decimal;
  /** Without the principal. For withdrawals it is negative, and only what was really taken. */
  deposited: Decimal;
  /** Net of fees. */
  interest: Decimal;
  /** amount / (1 + inflation)^years. */
  realAmount: Decimal;
  depositCount: number;
  ranOut?: RanOut;
}

export interface SavingsPlan {
  /** The account as if its term ended then. */
  at(years: Numeric, closingDeposit?: boolean): SavingsPoint;
  /** The same after a number of periods, which are `periodsPerYear` to the year unless told otherwise. */
  atPeriod(period: Numeric, perYear?: Numeric): SavingsPoint;
  /** The account's natural step: its deposits, or else its compounding, or else months. */
  periodsPerYear: Decimal;
}

/** Finds the end of an account that is empty by withdrawal number `count`, or in the wait after it. */
function findEnd(account: Account, terms: Terms, count: number): RanOut & { deposited: Decimal } {
  const last = firstWhere((n) => account.isEmpty(account.balance(account.after(n)), n), 1, count);
  const left = account.balance(account.before(last));
  const deposited = account.deposited(last - 1);
  if (left.gt(0) || last === 1) {
    const taken = Decimal.min(left, account.depositSize(last).neg());
    return {
      years: account.before(last).position.div(terms.perYear),
      withdrawals: left.gt(0) ? last : 0,
      lastWithdrawal: taken,
      deposited: deposited.minus(taken),
    };
  }
  // Simple interest runs against withdrawals too, so it can empty an account between two of them.
  const lastWithdrawal = account.depositSize(last - 1).neg();
  return { years: account.crossing(ZERO, last), withdrawals: last - 1, lastWithdrawal, deposited };
}

/** A plan for terms that have been read, on their account. */
export function planOf(terms: Terms, account: Account): SavingsPlan {
  const { principal, deposit, compounding } = terms;
  const prices = powersOf(terms.inflation.plus(1));
  const done = (value: Decimal): Decimal => finish(value, 'years');
  const ownStep = typeof compounding === 'string' ? new Decimal(12) : compounding;
  const periodsPerYear = deposit.isZero() ? ownStep : terms.perYear;
  let end: ReturnType<typeof findEnd> | undefined;

  function at(time: Numeric, closingDeposit?: boolean): SavingsPoint {
    const years = readYears(time, terms);
    const moment = account.momentAt(years, closingDeposit);
    const balance = deposit.isZero() ? principal.times(account.factor(years)) : account.balance(moment);
    const point = (amount: Decimal, deposited: Decimal, depositCount: number): SavingsPoint => ({
      years: snap(years),
      amount: done(amount),
      deposited: done(deposited),
      interest: done(sumOf(amount, principal.neg(), deposited.neg())),
      realAmount: done(terms.inflation.isZero() ? amount : amount.div(prices(years))),
      depositCount,
    });
    if (deposit.isZero()) return point(Decimal.max(balance, 0), ZERO, 0);
    if (!account.isEmpty(balance, moment.count)) {
      return point(balance, account.deposited(moment.count), moment.count);
    }
    end ??= findEnd(account, terms, moment.count);
    const { withdrawals } = end;
    const ranOut = { years: snap(end.years), withdrawals, lastWithdrawal: snap(end.lastWithdrawal) };
    return { ...point(ZERO, end.deposited, withdrawals), ranOut };
  }

  return {
    at,
    atPeriod: (period, perYear = periodsPerYear) =>
      at(readNonNegative(period, 'period').div(readPositive(perYear, 'perYear'))),
    periodsPerYear,
  };
}

/** The account of `projectSavings` at any number of times, in any order, for charts and tables. */
export function savingsPlan(savings: Omit<Savings, 'years'>): SavingsPlan {
  const terms = readTerms(savings);
  return planOf(terms, openAccount(terms));
}
