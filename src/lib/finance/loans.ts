import { creditRate } from './apr.ts';
import { finish, readNonNegative } from './arguments.ts';
import { isoDate } from './calendar.ts';
import { gainOver } from './compounding.ts';
import { Decimal, type Numeric, snap } from './decimal.ts';
import { FinanceError } from './errors.ts';
import type { Ledger } from './ledger.ts';
import { flatLoan } from './loan/flat.ts';
import { fortnightlyLoan } from './loan/fortnightly.ts';
import { type Periods, periodsOf } from './loan/periods.ts';
import { reducingLoan } from './loan/reducing.ts';
import type { Level, LoanRun } from './loan/run.ts';
import { type LenderLoan, type Loan, type LoanTerms, readLoan } from './loan/terms.ts';

export interface Schedule extends Ledger {
  /** The first level payment, rounded, without `extra`. */
  payment: Decimal;
  exactPayment: Decimal;
  /** The rate from the loan to its first payment. */
  periodicRate: Decimal;
  /** Rounding leaves nothing of a payment for the principal, so the last one carries the whole loan. */
  interestOnly: boolean;
}

export interface LenderSchedule extends Schedule {
  /** The payment at the start, and after each change of rate. */
  levels: Level[];
  paymentsPerYear: Decimal;
  /** The ISO date of each payment, where the loan has one. */
  dates?: string[];
}

/** The terms with nothing paid early, which are what an APR describes. */
function asAgreed(terms: LoanTerms): LoanTerms {
  const changes = terms.changes.map(({ period, rate }) => ({ period, rate, lump: 0n }));
  return { ...terms, changes, extra: 0n, fortnightly: false };
}

function run(terms: LoanTerms): LoanRun & { periods: Periods; trueRate?: Decimal } {
  if (!terms.fortnightly) {
    const periods = periodsOf(terms);
    return { ...(terms.flat ? flatLoan : reducingLoan)(terms, periods), periods };
  }
  const {
    levels: [first, ...later],
    trueRate,
  } = run(asAgreed(terms));
  return fortnightlyLoan(terms, [{ ...first, rate: trueRate?.times(terms.perYear) ?? first.rate }, ...later]);
}

/**
 * A loan as a lender keeps it: the payment and each period's interest are rounded to the minor unit, and the
 * last payment clears the balance. There is never an extra row, though rounding or overpaying may end it early.
 */
export function scheduleLoan(loan: LenderLoan): LenderSchedule {
  const terms = readLoan(loan);
  const { ledger, levels, periodicRate, periods } = run(terms);
  const [{ payment, exactPayment }] = levels;
  const beforeLast = ledger.between(0, ledger.paymentCount - 1);
  return Object.assign(ledger, {
    payment,
    exactPayment,
    periodicRate: snap(periodicRate),
    interestOnly: ledger.paymentCount > 1 && beforeLast.principal.isZero(),
    levels,
    paymentsPerYear: terms.fortnightly ? new Decimal(26) : terms.perYear,
    dates: periods.dates?.slice(1, ledger.paymentCount + 1).map(isoDate),
  });
}

/** A loan at one nominal rate, with equal periods. */
export function amortize({
  principal,
  annualRate,
  periods,
  paymentsPerYear,
  compounding,
  extra,
  decimals,
}: Loan): Schedule {
  return scheduleLoan({ principal, annualRate, periods, paymentsPerYear, compounding, extra, decimals });
}

export interface LoanCost {
  /** The loan less the fee: what the borrower gets. */
  amountFinanced: Decimal;
  /** The rate a period at which the payments are worth that. */
  periodicRate: Decimal;
  /** That rate times the payments in a year, as the US states it. */
  apr: Decimal;
  /** That rate compounded for a year. */
  effectiveApr: Decimal;
  /** The interest ÷ the loan ÷ the years. It leaves out the fee. */
  flatRate: Decimal;
  years: Decimal;
}

/** What a loan costs as a yearly rate, paid as agreed, when a fee is withheld from the sum lent. */
export function loanCost(loan: LenderLoan & { upfrontFee?: Numeric }): LoanCost {
  const terms = asAgreed(readLoan(loan));
  const principal = terms.units.amount(terms.debt);
  const amountFinanced = principal.minus(readNonNegative(loan.upfrontFee ?? 0, 'upfrontFee'));
  if (amountFinanced.lte(0))
    throw new FinanceError(
      'out-of-range',
      'upfrontFee',
      'The fee comes out of the loan, so it must be less than the loan.',
    );
  const {
    ledger,
    levels,
    periods: { wait, years },
  } = run(terms);
  const payments = Array.from({ length: ledger.paymentCount }, () => ledger.finalPayment);
  levels.forEach(({ period, payment }, index) =>
    payments.fill(
      payment,
      period - 1,
      Math.min(levels[index + 1]?.period ?? Infinity, ledger.paymentCount) - 1,
    ),
  );
  const periodicRate = creditRate({
    amountFinanced,
    payments,
    wholePeriods: wait.whole,
    oddFraction: wait.odd,
  });
  return {
    amountFinanced,
    periodicRate,
    apr: snap(periodicRate.times(terms.perYear)),
    effectiveApr: finish(gainOver(periodicRate, terms.perYear), 'upfrontFee'),
    flatRate: years.isZero() ? years : snap(ledger.totalInterest.div(principal).div(years)),
    years: snap(years),
  };
}
