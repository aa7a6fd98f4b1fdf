import { periodInWords } from './period.ts';
import type { PriceSeries } from './series.ts';
import { timelineOf } from './timeline.ts';

/** Periods from `first` to `last`, both included. */
export interface Span {
  readonly first: string;
  readonly last: string;
}

/** The earliest and latest dates that work. A chained series starts a year before its first percent change. */
export interface Coverage extends Span {
  /** Periods in between that have no figure. */
  readonly gaps: readonly Span[];
  /** The unbroken stretches. In a chained series, both dates must lie in one. */
  readonly runs: readonly Span[];
}

/** What a series covers by year or by month; `undefined` where it has no such figures. */
export function coverage(series: PriceSeries, by: 'years' | 'months'): Coverage | undefined {
  const { runs, chained, text } = timelineOf(series, by === 'months');
  const [opening] = runs;
  if (!opening) return undefined;
  const span = (first: number, last: number): Span => ({ first: text(first), last: text(last) });
  return {
    ...span(opening.first, (runs.at(-1) ?? opening).last),
    gaps: runs.flatMap(({ last }, place) => {
      const next = runs[place + 1];
      return next ? span(last + 1, chained ? next.first : next.first - 1) : [];
    }),
    runs: runs.map(({ first, last }) => span(first, last)),
  };
}

/** "1994 to 1995", or "October 2025". */
export function spanName({ first, last }: Span): string {
  return first === last ? periodInWords(first) : `${periodInWords(first)} to ${periodInWords(last)}`;
}
