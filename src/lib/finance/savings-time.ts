import { type Account, openAccount } from './account.ts';
import { readNonNegative } from './arguments.ts';
import { Decimal, snap, ZERO } from './decimal.ts';
import { FinanceError } from './errors.ts';
import { remembered } from './remembered.ts';
import { firstWhere } from './roots.ts';
import type { SavingsGoal } from './savings-solvers.ts';
import { longestTerm, readTerms, type Terms } from './savings-terms.ts';

/** When a target is reached. Both parts go straight back into `projectSavings`. */
export interface SavingsTime {
  years: Decimal;
  /** Whether a deposit or withdrawal at that very moment gets there, and so may overshoot. */
  closingDeposit: boolean;
}

/** The first deposit whose `lead` is 0 or more. A cycle has one peak at most, so a few of its deposits tell. */
function firstToLead(
  account: Account,
  lead: (deposit: number) => Decimal,
  limit: number,
): number | undefined {
  const passes = (number: number): boolean => lead(number).gte(0);
  const falls = (number: number): boolean => lead(number + 1).lt(lead(number));
  for (let first = 1; first <= limit; first += account.perCycle) {
    if (passes(first)) return first;
    const last = first + account.perCycle - 1;
    const peaksInside = account.canTurn && last > first + 1 && falls(last - 1) && !falls(first);
    const peak = peaksInside ? firstWhere(falls, first, last - 1) : last;
    if (passes(peak)) return firstWhere(passes, first + 1, peak);
  }
  return undefined;
}

function whyNever({ principal, rate, deposit, feeRate }: Terms, direction: number): string {
  if (deposit.isZero() && principal.isZero())
    return 'Zero stays zero at any rate. Add a principal or a deposit.';
  if (deposit.isZero() && rate.isZero() && feeRate.isZero()) {
    return 'At 0% with no deposits the balance stays the same, so it never gets there. Change the rate.';
  }
  if (direction > 0) {
    return 'The balance does not rise to the target within 1,000 years. Lower the target, or raise the rate or the deposit.';
  }
  return deposit.lt(0)
    ? 'The interest keeps the balance above the target for more than 1,000 years. Raise the withdrawal to bring it down.'
    : 'The balance starts above the target and does not fall to it within 1,000 years. Choose a target above the principal.';
}

/** The first moment that the balance reaches `amount`, from below or from above, within 1,000 years. */
export function solveSavingsYears(goal: SavingsGoal<'years'>): SavingsTime {
  const terms = readTerms(goal);
  const amount = readNonNegative(goal.amount, 'amount');
  const direction = amount.comparedTo(terms.principal);
  if (direction === 0) return { years: ZERO, closingDeposit: false };

  const account = openAccount(terms);
  const depositsHelp = terms.deposit.comparedTo(0) === direction;
  const past = (balance: Decimal): Decimal =>
    direction > 0 ? snap(balance).minus(amount) : amount.minus(snap(balance));
  /** How far past the target the balance gets, in the wait for a deposit or with it. */
  const lead = remembered((number: number): Decimal => {
    const balances = account.stretches(number).map(({ balance }) => balance);
    const after = depositsHelp ? balances.at(-1)?.plus(account.depositSize(number)) : undefined;
    if (after) balances.push(account.isEmpty(after, number) ? ZERO : after);
    return Decimal.max(...balances.map(past));
  });

  const horizon = longestTerm(terms);
  const number = firstToLead(account, lead, account.momentAt(horizon).count + 1);
  if (number !== undefined) {
    const stretch = account.stretches(number).find(({ balance }) => past(balance).gte(0));
    const years = snap(
      stretch
        ? account.crossing(amount, number, stretch.position)
        : account.after(number).position.div(terms.perYear),
    );
    if (years.lte(horizon)) return { years, closingDeposit: !stretch };
  }
  throw new FinanceError('no-solution', 'amount', whyNever(terms, direction));
}
