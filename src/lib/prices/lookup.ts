import { Decimal, snap } from '../finance/decimal.ts';
import { locate, locatePair, type DateField } from './locate.ts';
import type { PriceSeries } from './series.ts';
import type { PriceTimeline } from './timeline.ts';

interface Dated {
  /** `2000` or `2000-01`. */
  readonly period: string;
  /** The place on a chart's axis: July 2000 is 2000.5. */
  readonly time: number;
}

export interface IndexPoint extends Dated {
  readonly index: Decimal;
  /** The index as its publisher prints it (`314.540`). Absent where it is chained from percent changes. */
  readonly published?: string;
}

export interface RatePoint extends Dated {
  /** The change on a year earlier, as a decimal (0.05). */
  readonly rate: Decimal;
}

export interface IndexPair {
  readonly from: IndexPoint;
  readonly to: IndexPoint;
  /** Negative where `to` is the earlier date. */
  readonly years: Decimal;
  /** What the two values are measured against: `1982–84 = 100`. */
  readonly base: string;
}

/** The index at one date. A chained series is 100 in the first year of the unbroken stretch that holds the date. */
export function indexAt(series: PriceSeries, period: string, field: DateField = 'from'): Decimal {
  const { timeline, count, run } = locate(series, period, field);
  return pointAt(timeline, count, run.first).index;
}

/** The index at two dates, in either order. A chained series is 100 at the earlier one. */
export function indexPair(series: PriceSeries, from: string, to: string): IndexPair {
  const { timeline, start, end } = locatePair(series, from, to);
  const earlier = Math.min(start, end);
  return {
    from: pointAt(timeline, start, earlier),
    to: pointAt(timeline, end, earlier),
    years: new Decimal(end - start).div(timeline.monthly ? 12 : 1),
    base: timeline.chained ? `${earlier} = 100` : series.base,
  };
}

/** Every index value between two dates, both included, oldest first, on the same base as `indexPair`. */
export function indexPath(series: PriceSeries, from: string, to: string): IndexPoint[] {
  const { timeline, start, end } = locatePair(series, from, to);
  return countsBetween(start, end)
    .filter((count) => timeline.chained || timeline.figure(count))
    .map((count) => pointAt(timeline, count, Math.min(start, end)));
}

/** Inflation over the year to each date after the earlier one, oldest first. Dates that lack a figure are left out. */
export function yearlyRates(series: PriceSeries, from: string, to: string): RatePoint[] {
  const { timeline, start, end } = locatePair(series, from, to);
  return countsBetween(start, end)
    .slice(1)
    .flatMap((count) => {
      const rate = rateAt(timeline, count);
      return rate ? { ...dated(timeline, count), rate: snap(rate) } : [];
    });
}

function rateAt(timeline: PriceTimeline, count: number): Decimal | undefined {
  const figure = timeline.figure(count);
  if (!figure) return undefined;
  if (timeline.chained) return new Decimal(figure).div(100);
  const yearBefore = timeline.figure(count - (timeline.monthly ? 12 : 1));
  return yearBefore ? new Decimal(figure).div(yearBefore).minus(1) : undefined;
}

/** Callers have located `count`, and `base` in the same run, so every figure read here exists. */
function pointAt(timeline: PriceTimeline, count: number, base: number): IndexPoint {
  const published = timeline.figure(count);
  if (published && !timeline.chained)
    return { ...dated(timeline, count), index: new Decimal(published), published };
  let index = new Decimal(100);
  for (let year = base + 1; year <= count; year++)
    index = index.plus(index.times(rateAt(timeline, year) ?? NaN));
  return { ...dated(timeline, count), index: snap(index) };
}

function dated(timeline: PriceTimeline, count: number): Dated {
  return { period: timeline.text(count), time: timeline.monthly ? count / 12 : count };
}

function countsBetween(start: number, end: number): number[] {
  return Array.from({ length: Math.abs(end - start) + 1 }, (_, offset) => Math.min(start, end) + offset);
}
