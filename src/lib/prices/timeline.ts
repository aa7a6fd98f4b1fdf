import { parsePeriod, periodText } from './period.ts';
import type { PriceSeries } from './series.ts';

/** The years or the months of a series, addressed by `Period.count`. */
export interface PriceTimeline {
  readonly monthly: boolean;
  /** The figures are percent changes, to be chained. */
  readonly chained: boolean;
  /** Unbroken stretches of dates that have a price level, oldest first. */
  readonly runs: readonly UnbrokenRun[];
  figure(count: number): string | undefined;
  text(count: number): string;
}

export interface UnbrokenRun {
  first: number;
  last: number;
}

export function timelineOf(series: PriceSeries, monthly: boolean): PriceTimeline {
  const { first = '', values = [] } = (monthly ? series.months : series.years) ?? {};
  const start = parsePeriod(first)?.count ?? 0;
  const chained = series.kind === 'percent';
  const runs: UnbrokenRun[] = [];
  values.forEach((value, offset) => {
    if (value === null) return;
    const count = start + offset;
    const run = runs.at(-1);
    if (run?.last === count - 1) run.last = count;
    // A year's percent change also fixes the level of the year before.
    else runs.push({ first: chained ? count - 1 : count, last: count });
  });
  return {
    monthly,
    chained,
    runs,
    figure: (count) => values[count - start] ?? undefined,
    text: (count) => periodText({ monthly, count }),
  };
}

export function runAt(timeline: PriceTimeline, count: number): UnbrokenRun | undefined {
  return timeline.runs.find(({ first, last }) => first <= count && count <= last);
}
