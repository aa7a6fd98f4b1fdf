// A loan whose interest is charged on what is still owed.
import { finish } from '../arguments.ts';
import { Decimal, ONE, ZERO } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import { levelPayment } from '../tvm.ts';
import type { Periods } from './periods.ts';
import { chargeAt, type Level, overpayments, type LoanRun, runLoan } from './run.ts';
import type { LoanTerms } from './terms.ts';

/** What payments of 1 from number `from` on are worth a period before it, and what 1 with the last is worth. */
export function discountsFrom(
  from: number,
  count: number,
  rateOf: (period: number) => Decimal,
): { annuity: Decimal; last: Decimal } {
  let [annuity, last] = [ZERO, ONE];
  for (let period = from; period <= count; period += 1) {
    last = last.div(rateOf(period).plus(1));
    annuity = annuity.plus(last);
  }
  return { annuity, last };
}

/** The level payment that leaves the balloon, from what is owed before payment `from`. */
function exactPayment(
  { units, balloon, count }: LoanTerms,
  periods: Periods,
  rate: Decimal,
  from: number,
  opening: bigint,
): Decimal {
  const [owed, left] = [units.amount(opening), units.amount(balloon < opening ? balloon : opening)];
  const uneven = periods.dates && discountsFrom(from, count, (period) => periods.rateOf(rate, period));
  const payment = uneven
    ? owed.minus(left.times(uneven.last)).div(uneven.annuity)
    : levelPayment(
        { pv: owed.neg(), pmt: ZERO, fv: left, timing: 'end' },
        periods.rateOf(rate, from),
        new Decimal(count - from + 1),
      );
  if (payment.lt(-1e-20))
    throw new FinanceError(
      'out-of-range',
      'balloon',
      'At this negative rate the debt falls below the balloon by itself. Use a smaller balloon.',
    );
  return finish(payment.abs(), 'periods');
}

export function reducingLoan(terms: LoanTerms, periods: Periods): LoanRun {
  const { units, count, changes } = terms;
  const newRates = new Map([
    [1, terms.rate],
    ...changes.flatMap(({ period, rate }) => (rate ? [[period, rate] as const] : [])),
  ]);
  const over = overpayments(terms);
  const levels: Level[] = [];
  let [yearly, payment] = [terms.rate, 0n];

  const charge = chargeAt((period) => periods.rateOf((yearly = newRates.get(period) ?? yearly), period));
  const ledger = runLoan(terms, count, charge, (opening, interest, period) => {
    if (newRates.has(period)) {
      const exact = exactPayment(terms, periods, yearly, period, opening);
      payment = units.of(exact);
      // Where the two agree to 30 digits, rounding must not leave the payment below the interest. A long period may.
      if (!periods.dates && payment < interest) payment = interest;
      levels.push({ period, rate: yearly, payment: units.amount(payment), exactPayment: exact });
    }
    const { extra, lump } = over(period);
    return payment + extra + lump;
  });
  const [first, ...later] = levels;
  if (!first) throw new Error('A loan had no first payment.');
  return { ledger, levels: [first, ...later], periodicRate: periods.rateOf(first.rate, 1) };
}
