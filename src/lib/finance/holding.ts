// One arithmetic for simple and compound interest.
//
// Compound growth chains: the growth over s + t is the growth over s times the growth over t. Simple growth does
// not, because (1 + rs)(1 + rt) = 1 + r(s + t) + r²st, and the last term is interest on interest. So an amount is
// kept in two parts, what earns and the simple interest that lies idle, and a product leaves out idle × idle:
//
//     (a, b) × (c, d) = (ac, ad + bc)      so      (1, rs) × (1, rt) = (1, r(s + t))
//
// These are the dual numbers a + bε, with ε² = 0. They add and multiply by the usual laws, so every formula for
// compound interest that does not divide holds for simple interest too. Compound interest has no idle part.
import { type Frequency, periodsIn } from './compounding.ts';
import { Decimal, ONE, ZERO } from './decimal.ts';
import { powersOf } from './powers.ts';
import { remembered } from './remembered.ts';

/** An amount, or the growth of 1. */
export interface Holding {
  earning: Decimal;
  idle: Decimal;
}

/** An amount that has no simple interest yet. */
export function holding(earning: Decimal): Holding {
  return { earning, idle: ZERO };
}

/** Both parts together. */
export function worth({ earning, idle }: Holding): Decimal {
  return idle.isZero() ? earning : earning.plus(idle);
}

export function add(a: Holding, b: Holding): Holding {
  return { earning: a.earning.plus(b.earning), idle: b.idle.isZero() ? a.idle : a.idle.plus(b.idle) };
}

export function multiply(a: Holding, b: Holding): Holding {
  const fromA = a.idle.isZero() ? ZERO : a.idle.times(b.earning);
  return {
    earning: a.earning.times(b.earning),
    idle: b.idle.isZero() ? fromA : fromA.plus(b.idle.times(a.earning)),
  };
}

/** What 1 becomes over any number of years, before fees. */
export function growthOver(rate: Decimal, compounding: Frequency | 'simple'): (years: Decimal) => Holding {
  if (compounding === 'simple') return (years) => ({ earning: ONE, idle: rate.times(years) });
  if (compounding === 'continuous') return (years) => holding(Decimal.exp(rate.times(years)));
  const power = powersOf(rate.div(compounding).plus(1));
  return (years) => holding(power(periodsIn(years, compounding)));
}

/** n deposits of 1, s, s², …, each multiplied by g in the wait for the next. */
export interface GeometricSum {
  /** S(n) = gⁿ⁻¹ + s·gⁿ⁻² + … + sⁿ⁻¹: their worth just after the last. */
  total: Holding;
  /** gⁿ. */
  growth: Holding;
  /** sⁿ: the size of the next. */
  nextSize: Holding;
}

/**
 * The textbook's S(n) = (gⁿ − sⁿ) ÷ (g − s) fails where g = s, and for simple interest. But when m deposits are
 * followed by n more, the early ones grow n times and the late ones start at sᵐ, so S(m + n) = S(m)·gⁿ + sᵐ·S(n).
 * Halving n by that rule takes as few steps as the power in the quotient, and never divides.
 */
export function geometricSums(growth: Holding, step: Decimal): (count: number) => GeometricSum {
  const one = holding(ONE);
  const join = (early: GeometricSum, late: GeometricSum): GeometricSum => ({
    total: add(multiply(early.total, late.growth), multiply(late.total, early.nextSize)),
    growth: multiply(early.growth, late.growth),
    nextSize: multiply(early.nextSize, late.nextSize),
  });
  const sum = remembered((count: number): GeometricSum => {
    if (count === 0) return { total: holding(ZERO), growth: one, nextSize: one };
    if (count === 1) return { total: one, growth, nextSize: holding(step) };
    return count % 2 === 1 ? join(sum(count - 1), sum(1)) : join(sum(count / 2), sum(count / 2));
  });
  return sum;
}
