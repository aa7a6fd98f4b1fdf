// Each row's move to the time of valuation, as arithmetic. The working prints it, and a spreadsheet can run it.
import { Decimal, snap } from '../../finance/decimal.ts';
import { type Leg, legsBetween } from '../../finance/timeline/moving.ts';
import { paymentsOf, type PaymentRun } from '../../finance/timeline/series.ts';
import type { Row, Terms } from '../../finance/timeline/terms.ts';
import { type Part, ratesOf } from '../../finance/timeline/value.ts';
import { calc, type Calculation, joined, type Term, term } from '../../worked/working.ts';

const MOST_LEGS = 6;
/** Payments that have no closed form are written out up to this many. */
const MOST_WRITTEN_OUT = 4;

const money = (amount: Decimal): Term => term('money', snap(amount));
const rateTerm = (rate: Decimal): Term => ({ kind: 'number', value: snap(rate), tone: 'rate' });

/** A count of years or periods. One that no short decimal holds is a fraction of months or days, where it can be. */
function countOf(count: Decimal): Term | Calculation {
  const plain = (value: Decimal): Term => ({ kind: 'number', value: snap(value), tone: 'periods' });
  const over =
    snap(count).decimalPlaces() > 4 &&
    [12, 365, 360].find((parts) => count.times(parts).toDecimalPlaces(25).isInteger());
  return over ? calc`(${plain(count.times(over).round())} / ${over})` : plain(count);
}

function legCalculation({ stretch: { rate, compounding }, years }: Leg): Calculation {
  const [r, t] = [rateTerm(rate), countOf(years.abs())];
  if (compounding === 'simple') return calc`(1 + ${r} * ${t})`;
  if (compounding === 'continuous') return calc`exp(${r} * ${t})`;
  const base = compounding.eq(1) ? calc`(1 + ${r})` : calc`(1 + ${r} / ${compounding})`;
  return calc`${base}^${countOf(years.abs().times(compounding))}`;
}

/** A sum times its factors going forward, or over them going back. Undefined where there are too many to read. */
function moved(sum: Term | Calculation, legs: readonly Leg[]): Calculation | undefined {
  if (legs.length > MOST_LEGS) return undefined;
  if (!legs.length) return calc`${sum}`;
  const factors = joined('*', legs.map(legCalculation));
  return legs[0]?.years.gt(0) ? calc`${sum} * ${factors}` : calc`${sum} / (${factors})`;
}

/** What a run is worth one gap before its first payment, by the formula that a textbook gives for its kind. */
function annuity(
  { growing, added, periodic, count }: PaymentRun,
  { growth, step }: Row,
): Calculation | undefined {
  const [i, n] = [rateTerm(periodic), count === Infinity ? 0 : term('count', new Decimal(count), 'periods')];
  const [g, endless] = [term('number', growth), count === Infinity];
  const gap = snap(periodic).minus(growth);
  // Near these, the formulas lose more digits than a line can print.
  if ((!gap.isZero() && gap.abs().lt(1e-6)) || (!step.isZero() && periodic.abs().lt(1e-4))) return undefined;
  const level = endless ? calc`1 / ${i}` : calc`(1 - (1 + ${i})^-${n}) / ${i}`;
  const first = money(growth.isZero() ? growing.plus(added) : growing);
  const main = gap.isZero()
    ? calc`${first} * ${n} / (1 + ${i})`
    : growth.isZero()
      ? endless
        ? calc`${first} / ${i}`
        : calc`${first} * (${level})`
      : endless
        ? calc`${first} / (${i} - ${g})`
        : calc`${first} * ((1 - ((1 + ${g}) / (1 + ${i}))^${n}) / (${i} - ${g}))`;
  if (step.isZero()) return main;
  const rising = endless
    ? calc`${money(step)} / ${i}^2`
    : calc`${money(step)} / ${i} * (${level} - ${n} / (1 + ${i})^${n})`;
  return joined('+', [
    main,
    ...(growth.isZero() || added.isZero() ? [] : [calc`${money(added)} * (${level})`]),
    rising,
  ]);
}

export interface PartEquation {
  /** For a run: what it is worth one gap before its first payment. */
  gathered?: { calculation: Calculation; value: Decimal };
  /** Its value at the time of valuation, from `sum` where that was gathered first. */
  move(sum?: Term | Calculation): Calculation | undefined;
}

export function equationOf(row: Row, { first, count, run }: Part, terms: Terms): PartEquation {
  const from = (time: Decimal): Leg[] => legsBetween(ratesOf(row, terms), time, terms.at);
  if (!run || count === 1) {
    const payments = count > MOST_WRITTEN_OUT ? [] : [...paymentsOf(row, terms.clock, first, first + count)];
    const each = payments.flatMap(({ amount, time }) => moved(money(amount), from(time)) ?? []);
    return { move: () => (each.length === count ? joined('+', each) : undefined) };
  }
  const calculation = annuity(run, row);
  const before = run.time.minus(row.every.years);
  const [legs, step] = [from(run.time), { stretch: run.stretch, years: row.every.years }];
  // The gap before the first payment is at the run's own rate, even where another was in force then.
  const straight = legsBetween(ratesOf(row, terms), before, run.time).every(
    ({ stretch }) => stretch === run.stretch,
  );
  return {
    gathered: calculation && { calculation, value: run.value.div(run.periodic.plus(1)) },
    move: (sum) =>
      sum && (straight ? moved(sum, from(before)) : moved(calc`${sum} * ${legCalculation(step)}`, legs)),
  };
}
