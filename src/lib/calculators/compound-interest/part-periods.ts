// What the calculator says and shows when money is in the account for part of a compounding period.
import { periodName } from '../../declaration/choice-fields.ts';
import { type Decimal, ONE } from '../../finance/decimal.ts';
import { attempt, FinanceError } from '../../finance/errors.ts';
import { hasPartPeriods } from '../../finance/part-periods.ts';
import { projectSavings, type SavingsProjection } from '../../finance/savings.ts';
import type { Format } from '../../numbers/format.ts';
import { type Note, resultText } from '../../worked/worked.ts';
import { calc, line, type Step, term } from '../../worked/working.ts';
import { annuity } from '../common/steps.ts';
import { results } from './answer.ts';
import { type SolvedTerms, type Given, solve, type Solved } from './solved.ts';

/** The answer by the other rule for part of a period, where that is not the same. */
export function otherWay(given: Given, solved: Solved, format: Format): Note[] {
  const { account } = solved;
  if (!hasPartPeriods(account)) return [];
  const simple = account.partPeriod === 'simple';
  const other = attempt(() => solve({ ...given, partPeriod: simple ? 'power' : 'simple' }));
  if (other instanceof FinanceError) return [];
  const [ours, theirs] = [solved, other].map((each) => resultText(results(each)[0], format));
  const part = `part of a ${periodName(account.compounding)}`;
  const text = simple
    ? `If ${part} grew by a fractional power, as in most formulas, the answer would be ${theirs}.`
    : `If ${part} earned simple interest, as at most banks, the answer would be ${theirs}. That is under More options.`;
  return ours === theirs ? [] : [{ text }];
}

/** How many equal deposits fall in each period, where the term is whole periods and no fee is taken. */
export function depositsAPeriod({
  compounding,
  depositsPerYear,
  depositGrowth,
  feeRate,
  years,
}: SolvedTerms): Decimal | undefined {
  if (typeof compounding === 'string' || !depositGrowth.isZero() || !feeRate.isZero()) return undefined;
  const count = depositsPerYear.div(compounding);
  return count.isInteger() && years.times(compounding).toDecimalPlaces(20).isInteger() ? count : undefined;
}

/** S, what payments of 1 come to. `unit` is the account with no principal and such payments. */
export function steppedDeposits(account: SolvedTerms, unit: SavingsProjection, format: Format): Step {
  const period = periodName(account.compounding);
  const count = depositsAPeriod({ ...account, years: unit.years });
  const { periodicRate, periods } = unit;
  if (!count || !periodicRate || !periods || !count.times(periods).eq(unit.depositCount))
    return {
      say: `Each payment earns simple interest to the end of its ${period}, and compounds from there. Added up one by one, a first payment of 1 leads to a total S of ${format.factor(unit.grownDeposits)}.`,
    };
  const one = projectSavings({
    ...account,
    principal: 0,
    deposit: 1,
    years: ONE.div(account.compounding),
    closingDeposit: false,
  });
  const Y = term('factor', one.grownDeposits);
  const waits = account.timing === 'begin' ? calc`(${count} + 1) / 2` : calc`(${count} - 1) / 2`;
  return {
    say: `Take payments of 1. By the end of a ${period}, its ${format.span(count, 'payment')} and their simple interest come to Y. One Y for each ${period} then compounds, to make S.`,
    lines: [
      line('Y', calc`${count} + ${term('rate', periodicRate)} * ${waits}`, Y),
      line('S', calc`${Y} * ${annuity(periodicRate, periods)}`, term('factor', unit.grownDeposits)),
    ],
  };
}
