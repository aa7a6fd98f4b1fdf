import { creditRate } from './apr.ts';
import { Decimal, ONE, roundTo } from './decimal.ts';
import { attempt, FinanceError } from './errors.ts';
import { applyMethod, figureOf, type StatedProblem } from './methods.ts';
import { type Candidate, type Figure, FIGURES, type Working } from './reconcile/candidate.ts';
import { loanCandidates, paymentCount } from './reconcile/loan-methods.ts';
import { possibleMonths } from './reconcile/real-days.ts';
import { savingsCandidates } from './reconcile/savings-methods.ts';
import { solveSavingsRate } from './savings-solvers.ts';

/** A figure from elsewhere, and the decimal places that it was given to. */
export interface Observed {
  value: Decimal;
  places: number;
}

export interface Reconciled {
  verdict: 'exact' | 'possible' | 'near' | 'none';
  /** The kind of figure that it was taken for. */
  figure: Figure;
  /** The methods that give every digit, simplest first. For `near`, the one closest plain method. */
  workings: Working[];
  /** How often a figure picked at random within 3%, to the same digits, would match a method as simple as the first. */
  chance?: number;
  /** For `near`: the least and the most that its method gives on real days, where the figure lies between them. */
  onRealDays?: [least: number, most: number];
  /** For `near`: a rate in twentieths of a percent that gives every digit, compounded yearly. */
  roundRate?: Decimal;
  /** For `none`: the yearly rate that would give the figure, where that is anything like the rate stated. */
  impliedRate?: Decimal;
}

/** The search stops once it has one more than this, to show that there are more. */
export const MOST_MATCHES = 5;
const WINDOW = 0.03;
const RARE_ENOUGH = 1 / 20;
/** A day or two moves interest by a larger share than it moves a balance. */
const NEAR = { balance: 0.002, payment: 0.002, interest: 0.005 };
/** From here, a match that chance could explain says less than a plain method that is near. */
const FAR_FETCHED = 3;

function chanceOf(candidates: readonly Candidate[], departures: number, { value, places }: Observed): number {
  const [target, scale] = [value.toNumber(), 10 ** places];
  const taken = new Set<number>();
  for (const { rough, drift = 0, departures: own } of candidates) {
    // Where rounding along the way may give another figure, that is counted as one more.
    if (own <= departures && Math.abs(rough - target) <= target * WINDOW + 0.5 / scale)
      taken.add(Math.round(rough * scale) + (drift * scale > 0.5 ? 0.5 : 0));
  }
  return Math.min(1, taken.size / Math.max(1, 2 * WINDOW * target * scale));
}

function exactMatches(
  candidates: readonly Candidate[],
  { value, places }: Observed,
): (Working & Pick<Candidate, 'departures'>)[] {
  const target = value.toNumber();
  const close = candidates.filter(
    ({ rough, drift = 0 }) => Math.abs(rough - target) <= 10 ** -places * 0.51 + drift + target * 1e-11,
  );
  const matches = [];
  const explained = new Set<object>();
  for (const { family, work, departures } of close.sort((a, b) => a.departures - b.departures)) {
    if (matches.length > MOST_MATCHES) break;
    if (explained.has(family)) continue;
    const working = attempt(work);
    if (working instanceof FinanceError || !roundTo(working.value, places).eq(value)) continue;
    matches.push({ ...working, departures });
    explained.add(family);
  }
  return matches;
}

/** The plain method that comes closest, and its gap as a share of the figure. Of equals, the simplest. */
function closest(
  candidates: readonly Candidate[],
  { value }: Observed,
): (Candidate & { gap: number }) | undefined {
  const target = value.toNumber();
  const gaps = candidates.flatMap((candidate) =>
    candidate.plain && candidate.rough > 0
      ? { ...candidate, gap: Number(Math.abs(Math.log(candidate.rough / target)).toPrecision(6)) }
      : [],
  );
  return gaps.sort((a, b) => a.gap - b.gap || a.departures - b.departures)[0];
}

function rangeOnRealDays(
  candidates: readonly Candidate[],
  kin: string | undefined,
  { value, places }: Observed,
): Reconciled['onRealDays'] {
  const figures = candidates.flatMap((candidate) =>
    candidate.guessed && candidate.kin === kin ? candidate.rough : [],
  );
  const [least, most] = [Math.min(...figures), Math.max(...figures)];
  // A bank rounds each time that it adds interest, which moves the last digit or two.
  const slack = 2 * 10 ** -Math.max(2, places);
  return value.gte(least - slack) && value.lte(most + slack) ? [least, most] : undefined;
}

function impliedRate(problem: StatedProblem, figure: Figure, value: Decimal): Decimal | undefined {
  const { principal, deposit, depositsPerYear, years, rate } = problem;
  const found = attempt(() => {
    if (figure === 'payment')
      return creditRate({
        amountFinanced: principal,
        payments: Array.from({ length: paymentCount(problem) ?? 0 }, () => value),
      }).times(depositsPerYear);
    const paidIn = principal.plus(deposit.times(years.times(depositsPerYear).toDecimalPlaces(9).floor()));
    return solveSavingsRate({
      principal,
      deposit,
      depositsPerYear,
      years,
      amount: figure === 'interest' ? value.plus(paidIn) : value,
    });
  });
  if (found instanceof FinanceError) return undefined;
  // Further off than this, it is likelier that the figure is something else than that the rate was.
  const believable =
    found
      .minus(rate)
      .abs()
      .lte(Decimal.max(0.02, rate.abs().div(2))) &&
    (found.gte(0) || rate.lt(0));
  return believable ? found : undefined;
}

function roundRate(problem: StatedProblem, figure: Figure, { value, places }: Observed): Decimal | undefined {
  const rate = figure !== 'payment' && impliedRate(problem, figure, value)?.times(2000).round().div(2000);
  if (!rate || rate.eq(problem.rate)) return undefined;
  const worked = figureOf(
    figure,
    applyMethod({ ...problem, rate }, { compounding: ONE, timing: 'end' }),
    undefined,
  );
  return places >= problem.decimals && roundTo(worked, places).eq(value) ? rate : undefined;
}

/** What a figure that nothing explains is taken for: what was stated, or else the kind that it comes closest to. */
function likeliestFigure(
  problem: StatedProblem,
  candidates: readonly Candidate[],
  observed: Observed,
  stated?: Figure,
): Pick<Reconciled, 'figure' | 'impliedRate'> {
  const single = candidates.filter(({ kin }) => kin !== 'interest' && kin !== 'paid');
  const figure = stated ?? closest(single, observed)?.figure ?? 'balance';
  const rate = impliedRate(problem, figure, observed.value);
  // Any small figure is closest to the interest, so that guess needs a believable rate behind it.
  return stated || rate || figure !== 'interest' ? { figure, impliedRate: rate } : { figure: 'balance' };
}

/** Finds what a figure is, and how it was worked. Where `figure` is left out it may be any kind, but a payment only if nothing is deposited. */
export function explainFigure(problem: StatedProblem, observed: Observed, figure?: Figure): Reconciled {
  const kinds = figure ? [figure] : FIGURES.filter((kind) => kind !== 'payment' || problem.deposit.isZero());
  const totals = (['interest', 'paid'] as const).filter(
    (total) => problem.deposit.isZero() && (!figure || figure === total),
  );
  const terms = possibleMonths(problem);
  const candidates = [
    ...savingsCandidates(
      problem,
      kinds.filter((kind) => kind !== 'payment'),
      terms,
    ),
    ...loanCandidates(problem, terms, totals, kinds.includes('payment')),
  ];
  const matches = exactMatches(candidates, observed);
  const nearest = closest(candidates, observed);
  const near = nearest && nearest.gap <= NEAR[nearest.figure] ? attempt(nearest.work) : undefined;
  const isNear = near && !(near instanceof FinanceError);

  const [best] = matches;
  if (best) {
    const chance = chanceOf(candidates, best.departures, observed);
    const found = { figure: best.figure, workings: matches, chance };
    if (chance < RARE_ENOUGH) return { verdict: 'exact', ...found };
    if (!isNear || best.departures < FAR_FETCHED || roundTo(near.value, observed.places).eq(observed.value))
      return { verdict: 'possible', ...found };
  }
  if (isNear)
    return {
      verdict: 'near',
      figure: near.figure,
      workings: [near],
      onRealDays: rangeOnRealDays(candidates, nearest?.kin, observed),
      roundRate: roundRate(problem, near.figure, observed),
    };
  return { verdict: 'none', workings: [], ...likeliestFigure(problem, candidates, observed, figure) };
}
