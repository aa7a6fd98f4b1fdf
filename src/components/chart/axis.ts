// Plot's scales and axes, with what Plot leaves to its caller: a safe domain, and ticks whose words fit.
import * as Plot from '@observablehq/plot';
import { extent, nice, range as steps, ticks as roundValues } from 'd3-array';
import type { Format } from '../../lib/numbers/format.ts';
import type { Axis } from '../../lib/worked/chart.ts';
import { textWidth } from './text.ts';

export type Canvas = { width: number; height: number; fontSize: number; format: Format };
type Span = [number, number];
type AnyAxis = Axis & { log?: boolean };

export interface FittedAxis {
  options: { type: 'log' | 'linear'; domain: Span; range: Span; axis: null };
  place(value: number): number;
  ticks: number[];
  write(value: number): string;
}

/** The limits leave room to stack values, and to round a domain outwards. */
export const canShow = (value: number, log = false): boolean =>
  Math.abs(value) < 1e305 && (!log || value > 1e-300);

const isWhole = ({ kind }: Axis): boolean => kind === 'count' || kind === 'year';

function spanOf(axis: AnyAxis, values: number[]): Span {
  const [low = Number(!!axis.log), high = low] = extent(values.filter((at) => canShow(at, axis.log)));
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
  const all = roundValues(...(rounded && !axis.log ? nice(low, high, count) : ([low, high] as Span)), count);
  // Data that barely passes a tick does not earn a whole empty step.
  const slack = ((all[1] ?? 0) - (all[0] ?? 0)) * 0.75;
  return all.filter((at) => at >= low - slack && at <= high + slack && (!isWhole(axis) || at % 1 === 0));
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

/** A scale over the values, with as many round ticks as can be read. A range that runs backwards is upright. */
export function fitAxis(axis: AnyAxis, values: number[], range: Span, canvas: Canvas): FittedAxis {
  const { fontSize, format, width } = canvas;
  const [span, upright] = [spanOf(axis, values), range[0] > range[1]];
  const air = fontSize * (upright ? (axis.log ? 0.9 : 1.3) : width > 500 ? 2 : 1.2);
  const size = (label: string): number => (upright ? fontSize : textWidth(label, fontSize));
  for (let count = 12; ; count -= count > 4 ? 2 : 1) {
    const ticks = count ? ticksOver(axis, span, count, upright) : [];
    const domain: Span = [Math.min(span[0], ...ticks), Math.max(span[1], ...ticks)];
    const options = { type: axis.log ? 'log' : 'linear', domain, range, axis: null } as const;
    const [place, write] = [Plot.scale({ x: options }).apply, tickWriter(axis, ticks, format)];
    const marked = ticks.map((at) => ({ pixel: place(at), label: write(at) }));
    const readable = marked.every(({ pixel, label }, k) => {
      const last = marked[k - 1];
      const needed = last ? (size(label) + size(last.label)) / 2 + air : 0;
      return !last || (label !== last.label && Math.abs(pixel - last.pixel) >= needed);
    });
    if (readable) return { options, place, ticks, write };
  }
}

/** The same along the bottom, drawn in from the sides until its end labels are whole. */
export function fitAcross(axis: Axis, values: number[], [left, right]: Span, canvas: Canvas): FittedAxis {
  const first = fitAxis(axis, values, [left, right], canvas);
  const half = (at: number): number => textWidth(first.write(at), canvas.fontSize) / 2;
  const before = Math.max(0, ...first.ticks.map((at) => half(at) - first.place(at)));
  const after = Math.max(0, ...first.ticks.map((at) => first.place(at) + half(at) - canvas.width));
  return before || after ? fitAxis(axis, values, [left + before, right - after], canvas) : first;
}

/** The height, in ems, that `bottomAxis` takes under the frame. */
export const BOTTOM_AXIS = 3.2;

export function bottomAxis({ label }: Axis, x: FittedAxis, { fontSize }: Canvas): Plot.Markish {
  const title = { label, labelAnchor: 'center', labelArrow: false, labelOffset: fontSize * 2.85 } as const;
  const ticks = { tickFormat: x.write, tickSize: 4, tickPadding: fontSize * 0.45 };
  return Plot.axisX(x.ticks, { ...title, ...ticks, stroke: 'var(--edge)', fill: 'var(--tone-muted)' });
}
