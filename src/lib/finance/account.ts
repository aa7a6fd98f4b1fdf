// The balance of a savings account at any moment, in a few multiplications however many deposits it has had.
//
// Time is counted in deposit periods. G(t) is what 1 becomes in t of them, after fees. Deposits change size once a
// year, so they fall into cycles of k equal ones: D each in the first cycle, D·s in the second, then D·s², and so on.
//
// 1. The first j deposits of the first cycle are a geometric series in G(1). At a time t, the last has had
//    t − j periods to grow (one more, if deposits come at the start), so together they are worth
//        F(j, t) = D · [1 + G(1) + … + G(j − 1)] · G(t − j).
// 2. A whole cycle therefore adds F(k, k), and multiplies what was there by G(k). That is a second geometric series,
//    with one term a cycle. After c cycles, a principal P has become
//        B(c) = P · G(k)ᶜ + F(k, k) · [G(k)ᶜ⁻¹ + s · G(k)ᶜ⁻² + … + sᶜ⁻¹].
// 3. At t periods into the next cycle, with j of its deposits made, the balance is
//        B(c) · G(t) + sᶜ · F(j, t).
//
// holding.ts sums the series, and makes the same three steps true of simple interest. Where only part of a period
// earns simple interest, part-periods.ts gives F instead.
import { periodsIn } from './compounding.ts';
import { Decimal, log1p, ONE, sumOf, ZERO } from './decimal.ts';
import { add, geometricSums, growthOver, type Holding, holding, multiply, worth } from './holding.ts';
import { cycleOfDeposits, steppedGrowth } from './part-periods.ts';
import { powersOf } from './powers.ts';
import { remembered } from './remembered.ts';
import { findRoot } from './roots.ts';
import type { Terms } from './savings-terms.ts';

/** A point in an account's life. The count tells the instant before a deposit from the instant after it. */
export interface Moment {
  /** The time, in deposit periods. */
  position: Decimal;
  /** Deposits made so far. */
  count: number;
}

/** The arithmetic of a savings account, with guard digits. Its balance is free to fall below zero. */
export interface Account {
  /** Deposits in a cycle: a year's worth, or one where they are years apart. Those in a cycle are equal. */
  perCycle: number;
  /** What 1 becomes in a time, after fees. */
  factor(years: Decimal): Decimal;
  momentAt(years: Decimal, closingDeposit?: boolean): Moment;
  /** The instants either side of a deposit, counted from 1. */
  before(deposit: number): Moment;
  after(deposit: number): Moment;
  depositSize(deposit: number): Decimal;
  deposited(count: number): Decimal;
  grownDeposits(moment: Moment): Decimal;
  balance(moment: Moment): Decimal;
  /** Whether `count` withdrawals, leaving `balance`, have taken everything. */
  isEmpty(balance: Decimal, count: number): boolean;
  /** Whether the balance can rise and fall within a cycle, as fees overtake simple interest. */
  canTurn: boolean;
  /** The wait for a deposit, in stretches where the balance runs one way: the end of each. */
  stretches(deposit: number): { position: Decimal; balance: Decimal }[];
  /** The time in years when the balance passes `target`, in the wait for a deposit and by the position `end`. */
  crossing(target: Decimal, deposit: number, end?: Decimal): Decimal;
}

/** A solved input has 30 digits, so it can leave this share of a withdrawal in an account it was meant to empty. */
const SPECK = 1e-18;

/** What 1 becomes from the account's start, before fees. */
export function grossGrowth({ rate, compounding, partPeriod }: Terms): (years: Decimal) => Holding {
  if (partPeriod === 'power' || typeof compounding === 'string') return growthOver(rate, compounding);
  const growth = steppedGrowth(rate, compounding);
  return (years) => holding(growth(years));
}

/** Sets up an account. It keeps every power that it computes, which is what makes later moments cheap. */
export function openAccount(terms: Terms): Account {
  const { deposit, perYear, timing } = terms;
  const principal = holding(terms.principal);
  const headStart = timing === 'begin' ? 1 : 0;
  const perCycle = perYear.ceil().toNumber();
  const cycleLength = new Decimal(perCycle);
  const depositStep = terms.depositGrowth.plus(1).pow(periodsIn(ONE.div(perYear), cycleLength).round());
  const depositSizes = geometricSums(holding(ONE), depositStep);

  const beforeFees = grossGrowth(terms);
  const leftByFees = powersOf(ONE.minus(terms.feeRate));
  const growthInYears = (years: Decimal): Holding => multiply(beforeFees(years), holding(leftByFees(years)));
  /** G(t). */
  const growthInPeriods = remembered((periods: Decimal) => growthInYears(periods.div(perYear)));

  const equalDeposits = geometricSums(deposit.isZero() ? holding(ONE) : growthInPeriods(ONE), ONE);
  const withPartPeriods =
    terms.partPeriod === 'simple' &&
    typeof terms.compounding !== 'string' &&
    cycleOfDeposits(terms, terms.compounding, leftByFees);
  /** Step 1: F(j, t). */
  const firstDeposits = remembered((count: number, position: Decimal): Holding => {
    if (count === 0 || deposit.isZero()) return holding(ZERO);
    if (withPartPeriods) return holding(withPartPeriods(count, position).times(deposit));
    const atLastDeposit = multiply(equalDeposits(count).total, holding(deposit));
    return multiply(atLastDeposit, growthInPeriods(position.minus(count - headStart)));
  });

  const cycleGrowth = growthInPeriods(cycleLength);
  const cycleDeposits = firstDeposits(perCycle, cycleLength);
  const wholeCycles = geometricSums(cycleGrowth, depositStep);
  // If B(1) = P·s, then B(c) = P·sᶜ. Withdrawals of exactly the interest must cancel like this, before centuries of
  // growth magnify their last digit.
  const afterOneCycle = add(multiply(principal, cycleGrowth), cycleDeposits);
  const keepsPace =
    afterOneCycle.idle.isZero() &&
    sumOf(afterOneCycle.earning, terms.principal.times(depositStep).neg()).isZero();
  /** Step 2: B(c), and the deposits' part of it. */
  const depositsAfterCycles = (cycles: number): Holding => multiply(cycleDeposits, wholeCycles(cycles).total);
  const balanceAfterCycles = remembered((cycles: number): Holding => {
    if (keepsPace) return multiply(principal, wholeCycles(cycles).nextSize);
    return add(multiply(principal, wholeCycles(cycles).growth), depositsAfterCycles(cycles));
  });

  /** Step 3, starting from either of those. */
  function heldAt({ position, count }: Moment, afterCycles = balanceAfterCycles): Holding {
    const cycles = Math.floor(Math.min(count, position.floor().toNumber()) / perCycle);
    const intoCycle = position.minus(cycles * perCycle);
    const thisCycle = multiply(
      firstDeposits(count - cycles * perCycle, intoCycle),
      wholeCycles(cycles).nextSize,
    );
    return add(multiply(afterCycles(cycles), growthInPeriods(intoCycle)), thisCycle);
  }

  const balance = (moment: Moment): Decimal => worth(heldAt(moment));
  const depositSize = (number: number): Decimal =>
    deposit.times(worth(depositSizes(Math.floor((number - 1) / perCycle)).nextSize));
  const before = (number: number): Moment => ({
    position: new Decimal(number - headStart),
    count: number - 1,
  });
  const canTurn = terms.compounding === 'simple' && terms.feeRate.gt(0);
  /** The years in which fees alone would divide a sum by e. */
  const feeLife = canTurn ? ONE.div(log1p(terms.feeRate.neg())).neg() : ZERO;

  return {
    perCycle,
    balance,
    before,
    after: (number) => ({ ...before(number), count: number }),
    factor: (years) => worth(growthInYears(years)),
    grownDeposits: (moment) => worth(heldAt(moment, depositsAfterCycles)),
    momentAt(years, closingDeposit = false) {
      const position = periodsIn(years, perYear);
      const count = headStart && !closingDeposit ? position.ceil() : position.floor().plus(headStart);
      return { position, count: count.toNumber() };
    },
    depositSize,
    isEmpty: (left, count) => deposit.lt(0) && count > 0 && left.lte(depositSize(count).times(-SPECK)),
    deposited(count) {
      const { total, nextSize } = depositSizes(Math.floor(count / perCycle));
      return worth(total)
        .times(perCycle)
        .plus(worth(nextSize).times(count % perCycle))
        .times(deposit);
    },
    canTurn,
    stretches(number) {
      const { position, count } = before(number);
      const held = heldAt({ position, count });
      const end = { position, balance: worth(held) };
      if (!canTurn) return [end];
      // t years on it is (balance + earning × rate × t) × e^(−t ÷ feeLife), whose slope is zero where
      // t = feeLife − balance ÷ (earning × rate).
      const offset = feeLife.minus(end.balance.div(held.earning.times(terms.rate))).times(perYear);
      if (!(offset.lt(0) && offset.gt(-1) && position.gt(0))) return [end];
      const turn = position.plus(offset);
      return [{ position: turn, balance: balance({ position: turn, count }) }, end];
    },
    crossing(target, number, end = before(number).position) {
      const { position: latest, count } = before(number);
      const gap = (position: Decimal): Decimal => sumOf(balance({ position, count }), target.neg());
      return (findRoot(gap, Decimal.max(0, latest.minus(1)), end) ?? end).div(perYear);
    },
  };
}
