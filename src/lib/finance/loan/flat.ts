// A loan whose interest is fixed at the start, as loan × rate × years.
import { creditRate } from '../apr.ts';
import { type Decimal, snap, ZERO } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import type { Charge, Ledger } from '../ledger.ts';
import type { Periods } from './periods.ts';
import { chargeAt, overpayments, type LoanRun, runLoan } from './run.ts';
import type { LoanTerms } from './terms.ts';

/** Each balance is what the payments still to come are worth, so rounding never builds up and the total is as quoted. */
function chargeToFit({ units, count }: LoanTerms, due: (period: number) => bigint, rate: Decimal): Charge {
  const balances: bigint[] = Array.from({ length: count + 1 }, () => 0n);
  let worth = ZERO;
  for (let period = count; period > 1; period -= 1) {
    worth = worth.plus(units.amount(due(period))).div(rate.plus(1));
    balances[period - 1] = units.of(worth) || (worth.isZero() ? 0n : 1n);
  }
  return (opening, period) => (balances[period] ?? 0n) - opening + due(period);
}

/** The ledger splits each payment at the loan's true rate: the actuarial method. `trueRate` is for one whole period. */
export function flatLoan(terms: LoanTerms, { years, wait }: Periods): LoanRun & { trueRate: Decimal } {
  const { units, debt, balloon, count, rate, extra, changes } = terms;
  const shared = debt + units.of(snap(units.amount(debt).times(rate).times(years))) - balloon;
  if (shared < 0n || shared + balloon === 0n)
    throw new FinanceError(
      'out-of-range',
      'annualRate',
      'This negative flat rate leaves nothing to pay. Use a higher rate, or a shorter time.',
    );
  const exactPayment = snap(units.amount(shared).div(count));
  const rounded = units.of(exactPayment);
  const payment = rounded * BigInt(count - 1) > shared ? rounded - 1n : rounded;
  const due = (period: number): bigint =>
    period < count ? payment : shared - payment * BigInt(count - 1) + balloon;

  const level = units.amount(payment);
  const payments = Array.from({ length: count }, (_, made) =>
    made < count - 1 ? level : units.amount(due(count)),
  );
  const trueRate = creditRate({
    amountFinanced: units.amount(debt),
    payments,
    wholePeriods: wait.whole,
    oddFraction: wait.odd,
  });
  const firstRate = trueRate.plus(1).pow(wait.whole).times(wait.odd.times(trueRate).plus(1)).minus(1);
  const overpaid = extra > 0n || changes.some((change) => change.extra || change.lump);
  const charge = overpaid
    ? chargeAt((period) => (period > 1 ? trueRate : firstRate))
    : chargeToFit(terms, due, trueRate);
  const over = overpayments(terms);
  const ledger = runLoan(
    terms,
    count,
    charge,
    (_opening, _interest, period) => payment + over(period).extra + over(period).lump,
  );
  return {
    ledger,
    trueRate,
    periodicRate: firstRate,
    levels: [{ period: 1, rate, payment: level, exactPayment }],
  };
}

export interface EarlySettlement {
  /** The payments that are still to come, added up. */
  remaining: Decimal;
  /** The interest that is given back. */
  rebate: Decimal;
  owed: Decimal;
}

/** With m of n payments left, the rule gives back (1 + 2 + … + m) / (1 + 2 + … + n) of the interest. */
export function ruleOf78(
  { paymentCount: all, totalInterest, between }: Ledger,
  made: number,
): EarlySettlement {
  const left = Math.max(0, all - made);
  const rebate = snap(totalInterest.times(left * (left + 1)).div(all * (all + 1)));
  const remaining = between(all - left, all).payment;
  return { remaining, rebate, owed: remaining.minus(rebate) };
}
