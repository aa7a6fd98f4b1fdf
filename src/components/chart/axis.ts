// Plot's scales and axes, with what Plot leaves to its caller: a safe domain, and ticks whose words fit.
import * as Plot from '@observablehq/plot';
import { extent, nice, pairs, range as steps, ticks as roundValues } from 'd3-array';
import type { Format } from '../../lib/numbers/format.ts';
import type { Axis } from '../../lib/worked/chart.ts';
import { wrap } from './text.ts';

export type Canvas = { width: number; height: number; fontSize: number; format: Format };
type Span = [number, number];
type AnyAxis = Axis & { log?: boolean };

export interface FittedAxis {
  options: { type: 'log' | 'linear'; domain: Span; range: Span };
  place(value: number): number;
  ticks: number[];
  write(value: number): string;
}

const isWhole = ({ kind }: Axis): boolean => kind === 'count' || kind === 'year';

function spanOf(axis: AnyAxis, values: number[]): Span {
  const [low = Number(!!axis.log), high = low] = extent(values);
  if (high - low > Math.max(Math.abs(high) * 1e-11, 1e-280)) return [low, high];
  if (axis.log) return [low / 2, high * 2];
  if (Math.abs(low) < 1e-260) return [-1e-260, axis.kind === 'rate' ? 0.01 : 1];
  const pad = isWhole(axis) ? Math.max(1, Math.abs(low) * 1e-4) : Math.abs(low) / 10;
  return [low - pad, high + pad];
}

/** About `count` round values, the last of which may lie just outside the span if it is `rounded`. */
function ticksOver(axis: AnyAxis, [low, high]: Span, count: number, rounded: boolean): number[] {
  if (axis.log && high / low >= 5) {
    const [from, to] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
    // Long axes step by thousands, as the names of large numbers do.
    const stride = [1, 3, 6, 10, 20, 50, 100].find((each) => (to - from) / each <= count) ?? 200;
    const digits = (to - from) * 3 <= count ? [1, 2, 5] : [1];
    const powers = steps(from, to + 1).filter((power) => power % stride === 0);
    const all = powers.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)));
    return all.filter((_, k) => (all[k + 1] ?? Infinity) > low && (all[k - 1] ?? 0) < high);
  }
  const fits = (at: number): boolean => !isWhole(axis) || at % 1 === 0;
  const all = roundValues(...(rounded && !axis.log ? nice(low, high, count) : ([low, high] as Span)), count);
  // A lone tick gives no scale, so the ends of a finer set stand in for it.
  if (all.length < 2) return extent(roundValues(low, high, 6).filter(fits)).flatMap((at) => at ?? []);
  // Data that barely passes a tick does not earn a whole empty step.
  const slack = ((all[1] ?? 0) - (all[0] ?? 0)) * 0.75;
  return all.filter((at) => at >= low - slack && at <= high + slack && fits(at));
}

/** One axis keeps one style: not "$8,000" under "$10k", nor "$2.5" for "$2.50". */
function tickWriter({ kind, log }: AnyAxis, ticks: number[], format: Format): FittedAxis['write'] {
  if (kind === 'year') return String;
  // The brief form keeps six digits, or two beside a power of ten: too few for close values.
  if (ticks.some((at) => Number(at.toPrecision(Math.abs(at) < 1e15 ? 6 : 2)) !== +at.toPrecision(15)))
    return (at) => format[kind](at);
  const some = (size: number): boolean => ticks.some((at) => Math.floor(Math.log10(Math.abs(at))) === size);
  const whole = ticks.every(Number.isInteger);
  if (!log && kind !== 'rate' && whole && some(3) && some(4)) return (at) => format[kind](at, 0);
  const inCents = ticks.every((at) => Number(at.toFixed(format.currency.decimals)) === at);
  if (!log && kind === 'money' && inCents && !whole) return (at) => format.money(at);
  return (at) => format.brief(kind, at).replace(/(^|[^\d.,])1\s×\s/, '$1');
}

/** A scale with as many round ticks as can be read, and its end labels whole. Backwards, it is upright. */
export function fitAxis(axis: AnyAxis, values: number[], [from, to]: Span, canvas: Canvas): FittedAxis {
  const { fontSize, format, width } = canvas;
  const [span, upright] = [spanOf(axis, values), from > to];
  const air = fontSize * (upright ? (axis.log ? 0.9 : 1.3) : width > 500 ? 2 : 1.2);
  for (let count = 12; ; count -= count > 4 ? 2 : 1) {
    const ticks = count ? ticksOver(axis, span, count, upright) : [];
    const [write, type] = [tickWriter(axis, ticks, format), axis.log ? 'log' : 'linear'] as const;
    const domain: Span = [Math.min(span[0], ...ticks), Math.max(span[1], ...ticks)];
    const rough = Plot.scale({ x: { type, domain, range: [from, to] } }).apply;
    const labels = ticks.map((at) => ({ at, ...wrap(write(at), fontSize) }));
    const edges = labels.flatMap(({ at, width }) => [rough(at) - width / 2, rough(at) + width / 2]);
    const [before, after] = upright ? [0, 0] : [Math.min(0, ...edges), Math.max(width, ...edges) - width];
    const range: Span = [from - before, to - after];
    const place = before || after ? Plot.scale({ x: { type, domain, range } }).apply : rough;
    const readable = pairs(labels).every(([one, next]) => {
      const needed = air + (upright ? fontSize : (one.width + next.width) / 2);
      return one.lines[0] !== next.lines[0] && Math.abs(place(next.at) - place(one.at)) >= needed;
    });
    const spills = labels.some((each) => Math.abs(2 * place(each.at) - width) + each.width > width + 1);
    if (readable && (upright || !spills)) return { options: { type, domain, range }, place, ticks, write };
  }
}

/** The height, in ems, that `bottomAxis` takes under the frame. */
export const BOTTOM_AXIS = 3.2;

export function bottomAxis({ label }: Axis, x: FittedAxis, { fontSize }: Canvas): Plot.Markish {
  const title = { label, labelAnchor: 'center', labelArrow: false, labelOffset: fontSize * 2.85 } as const;
  const ticks = { tickFormat: x.write, tickSize: 4, tickPadding: fontSize * 0.45 };
  return Plot.axisX(x.ticks, { ...title, ...ticks, stroke: 'var(--edge)', fill: 'var(--tone-muted)' });
}
