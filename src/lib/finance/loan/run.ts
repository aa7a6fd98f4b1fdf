import type { Decimal } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import { type Charge, type Due, keepLedger, type Ledger, timesRate } from '../ledger.ts';
import type { LoanTerms } from './terms.ts';

/** The regular payment from one period on, without any extra. */
export interface Level {
  period: number;
  /** The yearly rate, as it was quoted. */
  rate: Decimal;
  payment: Decimal;
  exactPayment: Decimal;
}

/** A ledger, with the payments that were set along the way. */
export interface LoanRun {
  ledger: Ledger;
  levels: [Level, ...Level[]];
  /** The first period's rate. */
  periodicRate: Decimal;
}

/** Interest at each period's own rate. */
export function chargeAt(rateOf: (period: number) => Decimal): Charge {
  const known = new Map<Decimal, Charge>();
  return (opening, period) => {
    const rate = rateOf(period);
    const charge = known.get(rate) ?? timesRate(rate);
    known.set(rate, charge);
    return charge(opening, period);
  };
}

/** What is paid on top of each payment. */
export function overpayments({
  extra,
  changes,
}: LoanTerms): (period: number) => { extra: bigint; lump: bigint } {
  return (period) => {
    const found = { extra, lump: 0n };
    for (const change of changes) {
      if (change.period > period) break;
      found.extra = change.extra ?? found.extra;
      if (change.period === period) found.lump += change.lump;
    }
    return found;
  };
}

const RUNAWAY = 10n ** 40n;

/** Runs a loan whose payment number `last` clears whatever is left. */
export function runLoan({ debt, units }: LoanTerms, last: number, charge: Charge, asked: Due): Ledger {
  const due: Due = (opening, interest, period) => {
    if (opening > RUNAWAY) {
      const message =
        'Over so many payments, this rate turns a coin of rounding into a runaway debt. Use fewer payments, or a lower rate.';
      throw new FinanceError('out-of-range', 'periods', message);
    }
    const payment = asked(opening, interest, period);
    return period === last ? opening + interest : payment;
  };
  const ledger = keepLedger(debt, charge, due, units);
  if (ledger) return ledger;
  throw new FinanceError('out-of-range', 'periods', 'The limit is 10,000 payments. Use fewer.');
}
