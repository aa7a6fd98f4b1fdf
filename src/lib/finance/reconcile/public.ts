import { MAX_YEARS, readChoice, readNonNegative, readNumber, readPositive, readRate } from '../arguments.ts';
import { readDate } from '../dates.ts';
import { type Decimal, type Numeric } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import type { StatedProblem } from '../methods.ts';
import { explainFigure, type Observed, type Reconciled } from '../reconcile.ts';
import { type Figure, FIGURES } from './candidate.ts';

/** A problem with its conventions left unsaid, and someone else's answer to it. */
export interface Discrepancy {
  /** As text, its zeros count: '2253.60' says more than 2253.6. */
  observed: Numeric;
  /** What it is. Left out, every kind is tried. */
  figure?: Figure;
  principal?: Numeric;
  annualRate: Numeric;
  years: Numeric;
  deposit?: Numeric;
  /** Also how often a loan is paid. */
  depositsPerYear?: Numeric;
  tax?: Numeric;
  start?: string;
  decimals?: number;
}

/** The search is done in floating point first, so it takes only the sizes that a statement could have. */
function within(value: Decimal, field: string, least: number, most: number): Decimal {
  if (value.isZero() || (value.abs().gte(least) && value.abs().lte(most))) return value;
  throw new FinanceError(
    'out-of-range',
    field,
    `To be reconciled, ${field} must be from ${least} to ${most}.`,
  );
}

const readAmount = (value: Numeric, field: string): Decimal =>
  within(readNonNegative(value, field), field, 1e-12, 1e15);

function readPlaces(value: Numeric, field: string): number {
  const places = readNumber(value, field);
  if (places.isInteger() && places.gte(0) && places.lte(12)) return places.toNumber();
  throw new FinanceError('out-of-range', field, `${field} can have from 0 to 12 decimal places.`);
}

function readObserved(given: Numeric): Observed {
  const value = readAmount(given, 'observed');
  const written = /\.(\d*)$/.exec(String(given).trim())?.[1]?.length;
  return { value, places: readPlaces(written ?? value.decimalPlaces(), 'observed') };
}

/** Finds the conventions, or the mistake, behind a balance, an amount of interest or a loan payment. */
export function reconcile(given: Discrepancy): Reconciled {
  const { principal = 0, deposit = 0, depositsPerYear = 12, decimals = 2, tax, start, figure } = given;
  const problem: StatedProblem = {
    principal: readAmount(principal, 'principal'),
    deposit: readAmount(deposit, 'deposit'),
    rate: within(readRate(given.annualRate, 'annualRate'), 'annualRate', 1e-12, 100),
    years: within(readPositive(given.years, 'years'), 'years', 0.001, MAX_YEARS),
    depositsPerYear: within(readPositive(depositsPerYear, 'depositsPerYear'), 'depositsPerYear', 0.01, 366),
    decimals: readPlaces(decimals, 'decimals'),
    tax: tax === undefined ? tax : within(readNonNegative(tax, 'tax'), 'tax', 1e-12, 0.99),
    start,
  };
  if (start !== undefined) readDate(start, 'start');
  const kind = figure === undefined ? figure : readChoice(figure, FIGURES, 'figure');
  return explainFigure(problem, readObserved(given.observed), kind);
}
