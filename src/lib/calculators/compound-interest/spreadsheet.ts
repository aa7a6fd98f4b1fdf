import { GUESS_DIGITS, sheet, type Spreadsheet } from '../../worked/spreadsheet.ts';
import { depositsAPeriod } from './part-periods.ts';
import type { SolvedTerms, Solved } from './solved.ts';

/** The rate for 1/perYear of a year, after fees. */
function periodicRate(
  { annualRate, compounding, feeRate }: SolvedTerms,
  perYear: SolvedTerms['depositsPerYear'],
): string {
  const fee = feeRate.isZero() ? '' : sheet` * (1 - ${feeRate})^(1/${perYear})`;
  if (typeof compounding === 'string') return sheet`EXP(${annualRate}/${perYear})${fee} - 1`;
  if (compounding.eq(perYear) && !fee)
    return perYear.eq(1) ? sheet`${annualRate}` : sheet`${annualRate}/${perYear}`;
  return sheet`(1 + ${annualRate}/${compounding})^(${compounding}/${perYear})${fee} - 1`;
}

/** The final balance, with simple interest within a period. */
function steppedFormula({ unknown, account, end }: Solved): string | undefined {
  const { principal, annualRate, compounding, deposit, feeRate, timing } = account;
  const { periods } = end;
  if (unknown !== 'amount' || typeof compounding === 'string' || !periods || !feeRate.isZero() || end.ranOut)
    return undefined;
  const i = periodicRate(account, compounding);
  if (deposit.isZero())
    return sheet`=${principal} * (1 + ${i})^${periods.floor()} * (1 + ${annualRate} * ${periods.mod(1)}/${compounding})`;
  const count = depositsAPeriod(account);
  const waits = count?.plus(timing === 'begin' ? 1 : -1).div(2);
  return (
    count &&
    waits &&
    sheet`=FV(${i}, ${periods}, ${deposit.neg()} * (${count} + ${i} * ${waits}), ${principal.neg()})`
  );
}

/** Left out where no single formula does the same: growing deposits, part periods, an account that runs out. */
function formulaFor({ unknown, account, target, end, plan }: Solved): string | undefined {
  const { principal, annualRate, compounding, deposit, feeRate } = account;
  const level = !deposit.isZero();
  if (compounding === 'simple') {
    const plain = unknown === 'amount' && !level && feeRate.isZero();
    return plain ? sheet`=${principal} * (1 + ${annualRate} * ${end.years})` : undefined;
  }
  if (unknown === 'years' && end.years.isZero()) return undefined;
  const perYear = unknown === 'deposit' ? account.depositsPerYear : plan().periodsPerYear;
  const periods = end.years.times(perYear).toSignificantDigits(25);
  const uneven = !periods.isInteger() || !account.depositGrowth.isZero() || unknown === 'years';
  if (level && (uneven || (end.ranOut && unknown === 'amount'))) return undefined;

  const rate = periodicRate(account, perYear);
  const [pmt, pv, type] = [deposit.neg(), principal.neg(), account.timing === 'begin' ? ', 1' : ''];
  if (unknown === 'amount') return sheet`=FV(${rate}, ${periods}, ${pmt}, ${pv}${type})`;
  if (unknown === 'principal') return sheet`=-PV(${rate}, ${periods}, ${pmt}, ${target}${type})`;
  if (unknown === 'deposit') return sheet`=-PMT(${rate}, ${periods}, ${pv}, ${target}${type})`;
  if (unknown === 'years') return sheet`=NPER(${rate}, 0, ${pv}, ${target}) / ${perYear}`;
  // Without a guess near the answer, RATE can settle on a false one. NOMINAL would refuse a rate of 0 or less.
  const guess = end.depositRate?.toSignificantDigits(GUESS_DIGITS) ?? 0;
  const yearly = level
    ? sheet`(1 + RATE(${periods}, ${pmt}, ${pv}, ${target}${type || ', 0'}, ${guess}))^${perYear}`
    : sheet`(${target} / ${principal})^(1/${end.years})`;
  const gross = feeRate.isZero() ? yearly : sheet`${yearly} / (1 - ${feeRate})`;
  if (compounding === 'continuous') return `=LN(${gross})`;
  return compounding.eq(1) ? `=${gross} - 1` : sheet`=((${gross})^(1/${compounding}) - 1) * ${compounding}`;
}

export function spreadsheet(solved: Solved): Spreadsheet | undefined {
  const formula = solved.stepped ? steppedFormula(solved) : formulaFor(solved);
  return formula ? { formula } : undefined;
}
