// Simple interest within a compounding period, as banks work it.
import { periodsIn } from './compounding.ts';
import { Decimal, ONE, ZERO } from './decimal.ts';
import { FinanceError } from './errors.ts';
import { remembered } from './remembered.ts';
import type { Terms } from './savings-terms.ts';

const MOST_DEPOSITS_A_YEAR = 366;

/** What 1 becomes from the start of a period: (1 + i)^(whole periods) × (1 + i × the part left over). */
export function steppedGrowth(rate: Decimal, perYear: Decimal): (years: Decimal) => Decimal {
  const periodic = rate.div(perYear);
  const power = remembered((whole: Decimal) => periodic.plus(1).pow(whole));
  return (years) => {
    const periods = periodsIn(years, perYear);
    const whole = periods.floor();
    return power(whole).times(periods.minus(whole).times(periodic).plus(1));
  };
}

/** Whether any money is in the account for only part of a period, so that the two ways of working differ. */
export function hasPartPeriods(account: {
  compounding: Terms['compounding'];
  years: Decimal;
  deposit: Decimal;
  depositsPerYear: Decimal;
}): boolean {
  const { compounding, years, deposit, depositsPerYear } = account;
  if (typeof compounding === 'string') return false;
  const between = deposit.isZero() ? ZERO : periodsIn(ONE.div(depositsPerYear), compounding);
  return !periodsIn(years, compounding).isInteger() || !between.isInteger();
}

/**
 * What the first `count` deposits of 1 in a cycle are worth, `position` deposit periods into it. `kept` is what fees
 * leave of 1 after some years. Each deposit is tabled once, so any moment costs a few multiplications.
 */
export function cycleOfDeposits(
  { rate, perYear, timing, deposit }: Terms,
  compounding: Decimal,
  kept: (years: Decimal) => Decimal,
): (count: number, position: Decimal) => Decimal {
  const perCycle = perYear.ceil().toNumber();
  const inPeriods = (position: Decimal | number): Decimal =>
    periodsIn(new Decimal(position).div(perYear), compounding);
  if (!inPeriods(perCycle).isInteger() || (perCycle > MOST_DEPOSITS_A_YEAR && !deposit.isZero())) {
    const message =
      'Simple interest within a period needs deposits and compounding that repeat each year, and at most one deposit a day. Use whole numbers of times a year, or the fractional power.';
    throw new FinanceError('out-of-range', 'partPeriod', message);
  }
  const periodic = rate.div(compounding);
  const power = remembered((whole: Decimal) => periodic.plus(1).pow(whole));
  const keptEach = kept(ONE.div(perYear));

  // Running totals, with fees undone back to the cycle's start: the deposits, their times, and their worth at that start.
  const totals = [{ time: ZERO, paid: ZERO, timed: ZERO, opening: ZERO }];
  let weight = timing === 'begin' ? ONE : ONE.div(keptEach);
  for (let made = 0; made < perCycle && !deposit.isZero(); made += 1) {
    const time = inPeriods(timing === 'begin' ? made : made + 1);
    const { paid = ZERO, timed = ZERO, opening = ZERO } = totals[made] ?? {};
    const atPeriodEnd = weight.times(time.ceil().minus(time).times(periodic).plus(1));
    totals.push({
      time,
      paid: paid.plus(weight),
      timed: timed.plus(weight.times(time)),
      opening: opening.plus(atPeriodEnd.div(power(time.ceil()))),
    });
    weight = weight.div(keptEach);
  }

  return (count, position) => {
    const now = inPeriods(position);
    const whole = now.floor();
    let credited = count;
    while (credited > 0 && totals[credited]?.time.gt(whole)) credited -= 1;
    const [old, all] = [totals[credited], totals[count]];
    if (!old || !all) return ZERO;
    const fresh = all.paid.minus(old.paid);
    const waited = fresh.times(now).minus(all.timed.minus(old.timed));
    const compounded = old.opening.times(power(whole)).times(now.minus(whole).times(periodic).plus(1));
    return Decimal.sum(compounded, fresh, waited.times(periodic)).times(kept(position.div(perYear)));
  };
}
