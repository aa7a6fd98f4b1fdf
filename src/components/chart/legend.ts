// Plot's own legend is HTML, which a saved picture would lose. Symbols tell series apart without colour.
import * as Plot from '@observablehq/plot';
import { greatest } from 'd3-array';
import type { Canvas } from './axis.ts';
import { heightAt } from './names.ts';
import { edgeOf, fillOf, type Plane, type Trace } from './series.ts';
import { around, beside, colour, type Pixel, pixels, type Space, write } from './space.ts';
import { wrap } from './text.ts';

const SYMBOLS = ['circle', 'triangle', 'square', 'diamond', 'star', 'cross'] as const;

function symbol({ mark, tone }: Trace, index: number, [x, y]: Pixel, fontSize: number): Plot.Markish {
  const at = { x: pixels(x), y: pixels(y), symbol: SYMBOLS[index % SYMBOLS.length] };
  if (mark === 'bars')
    return Plot.dot([0], { ...at, r: fontSize * 0.26, fill: 'var(--card)', stroke: colour(tone) });
  return Plot.dot([0], { ...at, r: fontSize * 0.32, fill: colour(tone), className: 'spot' });
}

function swatch(trace: Trace, [x, y]: Pixel, fontSize: number): Plot.Markish {
  const [stroke, className] = [colour(trace.tone), trace.dashed ? 'dashed' : 'curve'];
  const ends = { x: pixels(x - fontSize * 0.7, x + fontSize * 0.7), y: pixels(y, y) };
  if (trace.mark === 'lines') return Plot.line([0, 1], { ...ends, stroke, className });
  const square = { x: pixels(x), y: pixels(y), symbol: 'square', r: fontSize * 0.62 } as const;
  return Plot.dot([0], {
    ...square,
    fill: fillOf(trace),
    className: trace.mark === 'bars' ? 'bars' : 'band',
  });
}

export function legendOf(
  traces: Trace[],
  { width, height, fontSize }: Canvas,
): { marks: Plot.Markish; height: number } {
  const [indent, pitch] = [fontSize * 1.9, fontSize * 1.4];
  let [x, y] = [0, pitch / 2];
  const marks = traces.map((trace, index) => {
    const block = wrap(trace.label, fontSize, width - indent, 1);
    if (x > 0 && x + indent + block.width > width) [x, y] = [0, y + pitch];
    if (y > height * 0.45) return null;
    const [key, label] = [[x + fontSize * 0.8, y] as const, beside(block, [x, y], [1, 0], indent)];
    x = label.right + block.width * 0.06 + fontSize * 0.6;
    const worn = traces.length > 1 ? symbol(trace, index, key, fontSize) : null;
    return [swatch(trace, key, fontSize), worn, write(label, 'name', trace.tone)];
  });
  return { marks, height: Math.min(y, height * 0.45) + pitch * 0.8 };
}

/** Each series wears its symbol: staggered along a line, or where a band is thickest. */
export function wearSymbols(traces: Trace[], plane: Plane, space: Space): Plot.Markish {
  return (traces.length > 1 ? traces : []).map((trace, index) => {
    const [edge, base] = [edgeOf(trace, plane), edgeOf(trace, plane, 'y1')];
    const [start = NaN, end = NaN] = [edge[0]?.[0], edge.at(-1)?.[0]];
    const along = end - (end - start) * 0.06 * (index % 8);
    const inset = Math.floor(edge.length * 0.08) + Number(trace.mark === 'areas' && edge.length > 2);
    const slices = edge.map(([x, y], k) => ({ x, y, depth: (base[k]?.[1] ?? y) - y }));
    const inner = slices.slice(inset, edge.length - inset).reverse();
    const { x = NaN, y = NaN, depth = 0 } = greatest(inner, (at) => Math.round(Math.abs(at.depth))) ?? {};
    const at: Pixel = trace.mark === 'lines' ? [along, heightAt(edge, along)] : [x, y + depth / 2];
    if (Number.isNaN(at[1]) || (trace.mark !== 'lines' && Math.abs(depth) < 6)) return null;
    space.taken.push(around(at, plane.fontSize / 3));
    return symbol(trace, index, at, plane.fontSize);
  });
}
