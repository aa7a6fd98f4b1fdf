import { periodName } from '../../declaration/choice-fields.ts';
import { type Decimal, ONE } from '../../finance/decimal.ts';
import { interestFactor } from '../../finance/factors.ts';
import { compoundFactor } from '../../finance/growth.ts';
import type { SavingsProjection } from '../../finance/savings.ts';
import type { Format } from '../../numbers/format.ts';
import {
  calc,
  type Calculation,
  joined,
  line,
  type Step,
  type Term,
  term,
  type WorkingLine,
} from '../../worked/working.ts';
import { annuity, multiplierOver, tex } from '../common/steps.ts';
import type { SolvedTerms } from './solved.ts';

function simpleStep(
  { annualRate, depositsPerYear, depositGrowth, feeRate }: SolvedTerms,
  unit: SavingsProjection,
  format: Format,
): Step {
  const { depositCount: count, periodsAfterLastDeposit: wait } = unit;
  if (!depositGrowth.isZero() || !feeRate.isZero()) {
    return {
      say: `Each payment earns simple interest for its own time. Added up one by one, a first payment of 1 leads to a total S of ${format.factor(unit.grownDeposits)}.`,
      formula: tex`S = \sum_k \text{size}_k\,(1 + r\,t_k)(1 - \text{fee})^{t_k}`,
    };
  }
  const averageYears = calc`((${count} - 1) / 2 + ${wait}) / ${depositsPerYear}`;
  return {
    say: 'Each payment earns simple interest for its own time, so use their average time. S is what payments of 1 come to.',
    lines: [
      line(
        'S',
        calc`${count} * (1 + ${term('rate', annualRate)} * ${averageYears})`,
        term('factor', unit.grownDeposits),
      ),
    ],
  };
}

/** Each full year's payments, Y, are one term of a second geometric series. Any left over, L, follow it. */
function steppedSeries(
  { depositsPerYear, depositGrowth }: SolvedTerms,
  count: number,
  rate: Decimal,
): { lines: WorkingLine[]; series: Calculation } {
  const perCycle = depositsPerYear.ceil().toNumber();
  const [cycles, spare] = [Math.floor(count / perCycle), count % perCycle];
  const level = (periods: number): Term => term('factor', interestFactor({ name: 'F/A', rate, periods }));
  const growth = (periods: number): Term => term('factor', compoundFactor({ rate, periods }));
  const [j, Y, R] = [term('rate', rate), level(perCycle), growth(perCycle)];
  const G = term(
    'factor',
    compoundFactor({ rate: depositGrowth, periods: ONE.times(perCycle).div(depositsPerYear) }),
  );
  const sum = R.value.minus(G.value).abs().lt(1e-24)
    ? calc`${cycles} * ${G}^${cycles - 1}`
    : calc`(${R}^${cycles} - ${G}^${cycles}) / (${R} - ${G})`;
  if (perCycle === 1) return { lines: [], series: sum };
  const lines = [line('Y', annuity(rate, perCycle), Y), line('R', calc`(1 + ${j})^${perCycle}`, R)];
  const full = calc`${Y} * (${sum})`;
  if (!spare) return { lines, series: full };
  return {
    lines: [...lines, line('L', annuity(rate, spare), level(spare))],
    series: calc`(${full} * (1 + ${j})^${spare} + ${G}^${cycles} * ${level(spare)})`,
  };
}

/** S, what payments of 1 come to. `unit` is the account with no principal and such payments. */
export function depositFactorStep(account: SolvedTerms, unit: SavingsProjection, format: Format): Step {
  const { annualRate, compounding, depositsPerYear, depositGrowth, feeRate } = account;
  const { depositRate: rate, depositCount: count, periodsAfterLastDeposit: wait } = unit;
  if (!count)
    return { say: 'The term ends before the first payment, so S, what payments of 1 come to, is 0.' };
  if (compounding === 'simple' || !rate) return simpleStep(account, unit, format);

  const j = term('rate', rate);
  const period = periodName(depositsPerYear);
  const multipliers = [multiplierOver({ rate: annualRate, compounding }, depositsPerYear)];
  if (!feeRate.isZero()) multipliers.push(calc`(1 - ${term('rate', feeRate)})^(1 / ${depositsPerYear})`);
  const sameRate = Boolean(unit.periodicRate?.eq(rate));
  const stepped = !depositGrowth.isZero() && count > depositsPerYear.ceil().toNumber();
  const { series, lines } = stepped
    ? steppedSeries(account, count, rate)
    : { series: annuity(rate, count), lines: [] };
  const grown = wait.isZero()
    ? series
    : calc`${series} * (1 + ${j})${wait.eq(1) ? calc`` : calc`^${term('time', wait)}`}`;
  const said = [
    !sameRate && `Find j, the rate for one ${period}${feeRate.isZero() ? '' : ' after the fee'}.`,
    `S is what ${format.span(count, 'payment')} of 1${stepped ? ', changing each year,' : ''} would come to${count > 1 ? ': a geometric series' : ''}.`,
    lines.length > 0 &&
      `One year’s payments come to Y, and a year multiplies money by R.${lines.length > 2 ? ' The last few come to L.' : ''}`,
    !wait.isZero() &&
      `${count > 1 ? 'They then stay' : 'It stays'} in the account for ${format.span(wait, period)}${count > 1 ? ' more' : ''}.`,
  ];
  return {
    say: said.filter(Boolean).join(' '),
    lines: [
      ...(sameRate ? [] : [line('j', calc`${joined('*', multipliers)} - 1`, j)]),
      ...lines,
      line('S', grown, term('factor', unit.grownDeposits)),
    ],
  };
}
