import { addDays, addMonths } from '../calendar.ts';
import { equivalentRate, gainOver, periodsIn } from '../compounding.ts';
import { type CalendarDate, dayNumber } from '../dates.ts';
import { yearsBetween } from '../day-counts.ts';
import { Decimal, expm1, ONE, ZERO } from '../decimal.ts';
import { FinanceError } from '../errors.ts';
import { remembered } from '../remembered.ts';
import type { Calendar, LoanTerms } from './terms.ts';

/** The stretches between a loan's payments. Period 1 ends with the first. */
export interface Periods {
  /** The whole term. */
  years: Decimal;
  /** The loan's date, and then each payment's. */
  dates?: CalendarDate[];
  /** The wait for the first payment, as US Regulation Z counts it: whole periods back from it, and a part of one more. */
  wait: { whole: number; odd: Decimal };
  /** The rate for a period, at a quoted yearly rate. Equal periods get the same object. */
  rateOf(yearly: Decimal, period: number): Decimal;
}

const DAYS_APART: Readonly<Record<string, number>> = { 13: 28, 26: 14, 52: 7, 365: 1 };
const LAST_YEAR = 9999;

/** Steps a date by whole periods, and says how many days Regulation Z counts in one. */
function stepperFor(perYear: Decimal): {
  step(date: CalendarDate, periods: number): CalendarDate;
  days: number;
} {
  const days = DAYS_APART[String(perYear)];
  if (days) return { days, step: (date, periods) => addDays(date, periods * days) };
  const months = periodsIn(ONE.div(perYear), new Decimal(12));
  if (months.isInteger())
    return {
      days: months.toNumber() * 30,
      step: (date, periods) => addMonths(date, periods * months.toNumber()),
    };
  const message =
    'With dates, payments must be a day, one, two or four weeks, or whole months apart. Change that, or clear the date.';
  throw new FinanceError('out-of-range', 'paymentsPerYear', message);
}

function onCalendar(
  { start, first }: Calendar,
  perYear: Decimal,
  count: number,
): Pick<Periods, 'wait'> & { dates: CalendarDate[] } {
  const { step, days } = stepperFor(perYear);
  const payments = Array.from({ length: count }, (_, made) =>
    first ? step(first, made) : step(start, made + 1),
  );
  if (!((payments.at(-1)?.year ?? 0) <= LAST_YEAR))
    throw new FinanceError(
      'out-of-range',
      'periods',
      `These payments run past the year ${LAST_YEAR}. Use fewer, or clear the date.`,
    );
  const dates = [start, ...payments];
  if (!first || dayNumber(first) === dayNumber(step(start, 1)))
    return { dates, wait: { whole: 1, odd: ZERO } };
  const over = (whole: number): number => dayNumber(step(first, -whole)) - dayNumber(start);
  let whole = Math.max(0, Math.floor(over(0) / (days * 1.04)) - 1);
  while (over(whole + 1) >= 0) whole += 1;
  return { dates, wait: { whole, odd: Decimal.min(1, new Decimal(over(whole)).div(days)) } };
}

function bearable(rate: Decimal): Decimal {
  if (rate.lte(1e6) && rate.gt(-1)) return rate;
  const message = rate.lt(0)
    ? 'Between two payments this rate takes away the whole debt. Use a higher rate.'
    : 'Between two payments this rate multiplies the debt by over a million. Use a lower rate.';
  throw new FinanceError('out-of-range', 'annualRate', message);
}

export function periodsOf({
  calendar,
  perYear,
  count,
  compounding,
}: Pick<LoanTerms, 'calendar' | 'perYear' | 'count' | 'compounding'>): Periods {
  if (!calendar) {
    const rateOf = remembered((rate: Decimal) =>
      bearable(equivalentRate({ rate, compounding: compounding ?? perYear }, perYear)),
    );
    return { years: new Decimal(count).div(perYear), wait: { whole: 1, odd: ZERO }, rateOf };
  }
  const { dates, wait } = onCalendar(calendar, perYear, count);
  const yearsOf = (from: number, to: number): Decimal =>
    yearsBetween(calendar.convention, dates[from] ?? calendar.start, dates[to] ?? calendar.start);
  const lengths = dates.map((_, period) => period && yearsOf(period - 1, period));
  const over = (rate: Decimal, years: Decimal): Decimal => {
    if (!compounding) return rate.times(years);
    return compounding === 'continuous'
      ? expm1(rate.times(years))
      : gainOver(rate.div(compounding), years.times(compounding));
  };
  const rates = remembered((rate: Decimal) => remembered((years: Decimal) => bearable(over(rate, years))));
  return {
    dates,
    wait,
    years: yearsOf(0, count),
    rateOf: (yearly, period) => rates(yearly)(lengths[period] || ZERO),
  };
}
