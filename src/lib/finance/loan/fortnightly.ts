// Half of each monthly payment, every two weeks: 13 monthly payments a year, in place of 12.
import { Decimal } from '../decimal.ts';
import { type Periods, periodsOf } from './periods.ts';
import { chargeAt, type Level, overpayments, type LoanRun, runLoan } from './run.ts';
import type { LoanTerms } from './terms.ts';

const [MONTHS, FORTNIGHTS] = [12, 26];

/** The first fortnight that starts in a month of the loan. */
const firstIn = (month: number): number => Math.ceil(((month - 1) * FORTNIGHTS) / MONTHS) + 1;
const monthOf = (fortnight: number): number => Math.floor(((fortnight - 1) * MONTHS) / FORTNIGHTS) + 1;
const half = (units: bigint): bigint => (units + 1n) / 2n;

/** `monthly` are the agreed payments, with the yearly rates that are charged on the balance. */
export function fortnightlyLoan(
  terms: LoanTerms,
  monthly: LoanRun['levels'],
): LoanRun & { periods: Periods } {
  const { units } = terms;
  const count = firstIn(terms.count + 1) - 1;
  const periods = periodsOf({ ...terms, count, perYear: new Decimal(FORTNIGHTS) });
  const halved = ({ period, rate, payment }: Level): Level => ({
    period: firstIn(period),
    rate,
    payment: units.amount(half(units.of(payment))),
    exactPayment: payment.div(2),
  });
  const levels: LoanRun['levels'] = [halved(monthly[0]), ...monthly.slice(1).map(halved)];
  const levelAt = (fortnight: number): Level =>
    levels.filter(({ period }) => period <= fortnight).at(-1) ?? levels[0];
  const over = overpayments(terms);
  const charge = chargeAt((period) => periods.rateOf(levelAt(period).rate, period));
  const ledger = runLoan(terms, count, charge, (_opening, _interest, period) => {
    const month = monthOf(period);
    const { extra, lump } = over(month);
    return units.of(levelAt(period).payment) + half(extra) + (firstIn(month) === period ? lump : 0n);
  });
  return { ledger, levels, periods, periodicRate: periods.rateOf(levels[0].rate, 1) };
}
