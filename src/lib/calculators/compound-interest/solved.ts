import type { Frequency } from '../../finance/compounding.ts';
import type { Decimal } from '../../finance/decimal.ts';
import { FinanceError } from '../../finance/errors.ts';
import { hasPartPeriods } from '../../finance/part-periods.ts';
import { projectSavings, type SavingsProjection } from '../../finance/savings.ts';
import { savingsPlan, type SavingsPlan } from '../../finance/savings-plan.ts';
import {
  solveSavingsDeposit,
  solveSavingsPrincipal,
  solveSavingsRate,
} from '../../finance/savings-solvers.ts';
import type { PartPeriod } from '../../finance/savings-terms.ts';
import { solveSavingsYears } from '../../finance/savings-time.ts';
import type { Timing } from '../../finance/tvm.ts';

type Unknown = 'amount' | 'principal' | 'rate' | 'years' | 'deposit';

interface Shared {
  principal: Decimal;
  compounding: Frequency | 'simple';
  partPeriod: PartPeriod;
  years: Decimal;
  deposit: Decimal;
  depositsPerYear: Decimal;
  timing: Timing;
  depositGrowth: Decimal;
  feeRate: Decimal;
  inflation?: Decimal;
}

/** An account with every input known. */
export interface SolvedTerms extends Shared {
  annualRate: Decimal;
  closingDeposit?: boolean;
}

export interface Solved {
  unknown: Unknown;
  account: SolvedTerms;
  /** The balance that was asked for, or else the one found. */
  target: Decimal;
  end: SavingsProjection;
  /** Some money earns simple interest for part of a period. */
  stepped: boolean;
  plan(): SavingsPlan;
}

export type Given = Shared & { solve: Unknown; rate: Decimal; months: Decimal; amount: Decimal };

export function solve({ solve: unknown, rate, months, amount, ...shared }: Given): Solved {
  const known: SolvedTerms = { ...shared, annualRate: rate, years: shared.years.plus(months.div(12)) };
  const goal = { ...known, amount };
  const solvers: Record<Unknown, () => Partial<SolvedTerms>> = {
    amount: () => ({}),
    principal: () => ({ principal: solveSavingsPrincipal(goal) }),
    rate: () => ({ annualRate: solveSavingsRate(goal) }),
    years: () => solveSavingsYears(goal),
    deposit: () => ({ deposit: solveSavingsDeposit(goal) }),
  };
  const account = { ...known, ...solvers[unknown]() };
  const end = projectSavings(account);
  if (
    unknown !== 'amount' &&
    unknown !== 'years' &&
    end.amount.minus(amount).abs().gt(amount.times(1e-20).plus(1e-4))
  ) {
    const message =
      'The withdrawals and the interest cancel so nearly that 30 digits cannot settle this. Use a shorter time.';
    throw new FinanceError('no-solution', 'years', message);
  }
  let plan: SavingsPlan | undefined;
  return {
    unknown,
    account,
    end,
    target: unknown === 'amount' ? end.amount : amount,
    stepped: account.partPeriod === 'simple' && hasPartPeriods(account),
    plan: () => (plan ??= savingsPlan(account)),
  };
}
