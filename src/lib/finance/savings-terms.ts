import { MAX_YEARS, readChoice, readNonNegative, readNumber, readRate } from './arguments.ts';
import {
  type Compounding,
  type Frequency,
  periodsIn,
  readCompounding,
  readNominalRate,
  readTimesAYear,
} from './compounding.ts';
import { Decimal, type Numeric, ONE } from './decimal.ts';
import { FinanceError } from './errors.ts';
import { readTiming, type Timing } from './tvm.ts';

/** How money grows in part of a compounding period: by the fractional power, or by simple interest. */
export type PartPeriod = 'power' | 'simple';

/** A savings account. Every rate is yearly, as a decimal. */
export interface Savings {
  principal: Numeric;
  annualRate: Numeric;
  /** 1 if left out. `simple` accrues on the principal and each deposit separately. */
  compounding?: Compounding | 'simple';
  /** `power` if left out. Simple interest is added at the period's end, or at the term's. */
  partPeriod?: PartPeriod;
  years: Numeric;
  /** Negative for a withdrawal. */
  deposit?: Numeric;
  /** 12 if left out. */
  depositsPerYear?: Numeric;
  timing?: Timing;
  /** The deposit steps up by this after each full year's deposits. */
  depositGrowth?: Numeric;
  /** A sum held t years is multiplied by (1 − feeRate)^t. */
  feeRate?: Numeric;
  inflation?: Numeric;
  /** Counts a `begin` deposit that falls just as the term ends, as `solveSavingsYears` may ask. */
  closingDeposit?: boolean;
}

/** An account that has been read, without its term. */
export interface Terms {
  principal: Decimal;
  rate: Decimal;
  compounding: Frequency | 'simple';
  /** `power` wherever there are no periods. */
  partPeriod: PartPeriod;
  deposit: Decimal;
  perYear: Decimal;
  timing: Timing;
  depositGrowth: Decimal;
  feeRate: Decimal;
  inflation: Decimal;
}

/** Reads everything but the term. */
export function readTerms(savings: Omit<Savings, 'years'>): Terms {
  const { annualRate, compounding: given = 1, deposit = 0, depositsPerYear = 12 } = savings;
  const compounding = given === 'simple' ? given : readCompounding(given, 'compounding');
  const partPeriod = readChoice(savings.partPeriod ?? 'power', ['power', 'simple'], 'partPeriod');
  const terms: Terms = {
    principal: readNonNegative(savings.principal, 'principal'),
    rate: readNominalRate(annualRate, compounding === 'simple' ? ONE : compounding, 'annualRate').rate,
    compounding,
    partPeriod: typeof compounding === 'string' ? 'power' : partPeriod,
    deposit: readNumber(deposit, 'deposit'),
    perYear: readTimesAYear(depositsPerYear, 'depositsPerYear'),
    timing: readTiming(savings.timing),
    depositGrowth: readRate(savings.depositGrowth ?? 0, 'depositGrowth'),
    feeRate: readNonNegative(savings.feeRate ?? 0, 'feeRate'),
    inflation: readRate(savings.inflation ?? 0, 'inflation'),
  };
  if (terms.feeRate.gte(1)) {
    throw new FinanceError('out-of-range', 'feeRate', 'A yearly fee must be below 100%.');
  }
  if (terms.perYear.times(MAX_YEARS).lt(1)) {
    throw new FinanceError('out-of-range', 'depositsPerYear', 'Deposits can be at most 1,000 years apart.');
  }
  const fitsYears = terms.perYear.isInteger() || periodsIn(ONE.div(terms.perYear), ONE).isInteger();
  if (!fitsYears && !terms.depositGrowth.isZero()) {
    const message =
      'A deposit that grows each year needs a whole number of deposits a year, or of years between deposits.';
    throw new FinanceError('out-of-range', 'depositsPerYear', message);
  }
  return terms;
}

/** 1,000 years, or less where simple interest at a negative rate would by then have taken everything. */
export function longestTerm({ rate, compounding }: Terms): Decimal {
  const falling = compounding === 'simple' && rate.lt(0);
  return Decimal.min(
    MAX_YEARS,
    falling ? ONE.div(rate.neg()).toSignificantDigits(29, Decimal.ROUND_UP) : MAX_YEARS,
  );
}

/** A time in years. One that is all but a whole number of periods, such as 1/12 as a `number`, is made exact. */
export function readYears(value: Numeric, terms: Terms): Decimal {
  const years = readNonNegative(value, 'years');
  if (years.gt(MAX_YEARS)) throw new FinanceError('out-of-range', 'years', 'The limit is 1,000 years.');
  if (terms.rate.lt(0) && years.gt(longestTerm(terms))) {
    const message =
      'Simple interest at this negative rate would take more than the whole sum. Use a shorter time or a higher rate.';
    throw new FinanceError('out-of-range', 'years', message);
  }
  if (years.isInteger()) return years;
  for (const perYear of [terms.compounding, terms.perYear]) {
    if (typeof perYear === 'string') continue;
    const periods = periodsIn(years, perYear);
    if (periods.isInteger()) return periods.div(perYear);
  }
  return years;
}
