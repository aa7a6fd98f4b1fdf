// Dots, rules and arrows, each labelled in what room there is.
import * as Plot from '@observablehq/plot';
import { groups } from 'd3-array';
import type { Layer, XYChart } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { beside, between, claim, colour, type Label, type Pixel, type Plane, write } from './space.ts';
import { type Block, wrappings } from './text.ts';

/** A mark, or words with the places where they could stand, the best first; or both. */
type Note = { mark?: Plot.Markish; label?: string; tone?: Tone; places?(block: Block): Label[] };
type Of<Mark> = Extract<Layer, { mark: Mark }>;

// prettier-ignore
const COMPASS = [[0, -1], [-1, -1], [1, -1], [1, 1], [1, 0], [-1, 0], [0, 1], [-1, 1]] as const;
const ring = (block: Block, at: Pixel, gap: number): Label[] =>
  [1, 1.8, 3].flatMap((far) => COMPASS.map((way) => beside(block, at, way, gap * far)));

function dot({ at, tone, label }: Of<'dots'>['dots'][number], plane: Plane): Note {
  const [x, y, r] = [plane.x.place(at[0]), plane.y.place(at[1]), plane.fontSize * 0.42];
  plane.taken.push(between([x - r + 1, y - r + 1], [x + r - 1, y + r - 1]));
  const mark = Plot.dot([at], { r, fill: colour(tone), className: 'spot' });
  return { mark, label, tone, places: (block) => ring(block, [x, y], r + 4) };
}

function rule({ axis, at, label }: Of<'rule'>, plane: Plane): Note {
  const [{ left, top, right, bottom }, position] = [plane.frame, plane[axis].place(at)];
  const along = (share: number): Pixel =>
    axis === 'x' ? [position, top + share * (bottom - top)] : [left + share * (right - left), position];
  plane.ink.push(between(along(0), along(1)));
  const places = (block: Block): Label[] =>
    [0, 1, 0.15, 0.85, 0.3, 0.7, 0.5].flatMap((share) => {
      const [spot, inward] = [along(share), share > 0.5 ? -1 : 1];
      return [-1, 1].map((side) => beside(block, spot, axis === 'x' ? [-side, inward] : [inward, side], 6));
    });
  return { mark: (axis === 'x' ? Plot.ruleX : Plot.ruleY)([at], { className: 'guide' }), label, places };
}

/** A shaft with a solid head. Plot's own arrow has an open one, which blurs when there are dozens. */
function drawArrow(pen: CanvasPath, length: number, head: number): void {
  pen.moveTo(0, 0);
  // prettier-ignore
  for (const [side, back] of [[0, head], [0.36, head], [0, 1], [-0.36, head], [0, head]] as const)
    pen.lineTo(side * head, Math.sign(length) * back - length);
}

function arrows(layer: Of<'arrows'>, plane: Plane, toScale: boolean): Note[] {
  const { frame, fontSize } = plane;
  const all = layer.arrows.flatMap(({ from, to, tone, label }) => {
    const [x, y, down] = [plane.x.place(from[0]), plane.y.place(from[1]), Math.sign(from[1] - to[1])];
    // With no axis to read it against, a small flow is drawn long enough to show its direction.
    const size = Math.max(Math.abs(plane.y.place(to[1]) - y), toScale ? 0 : fontSize * 1.3);
    const tip: Pixel = [x, y + down * size];
    plane.ink.push(between([x, y], tip));
    const beyond = ({ top, bottom }: Label): boolean => ((top + bottom) / 2 - tip[1]) * down >= -0.1;
    const places = (block: Block): Label[] => [
      beside(block, tip, [0, down], 3),
      ...ring(block, tip, 6).filter(beyond),
    ];
    return down ? { x: from[0], y: from[1], length: -down * size, tone, label, places } : [];
  });
  const marks = groups(all, ({ tone }) => tone).map(([tone, own]) => {
    const r = Math.max(2.5, Math.min(((frame.right - frame.left) * 0.6) / own.length, fontSize * 0.62));
    const look = { r, shape: { draw: drawArrow }, fill: colour(tone), stroke: colour(tone) };
    const strokeWidth = fontSize * (r < 5 ? 0.07 : 0.13);
    return Plot.vectorY(own, { x: 'x', y: 'y', length: 'length', anchor: 'start', strokeWidth, ...look });
  });
  // The first and last flows matter most, so they choose their places first.
  return [{ mark: marks }, ...all.slice(0, 1), ...all.slice(1).reverse()];
}

export function annotate(chart: XYChart, plane: Plane): Plot.Markish {
  const notes = chart.layers.flatMap((layer) => {
    if (layer.mark === 'dots') return layer.dots.map((each) => dot(each, plane));
    if (layer.mark === 'arrows') return arrows(layer, plane, !chart.y.hidden);
    return layer.mark === 'rule' ? rule(layer, plane) : [];
  });
  const room = (plane.frame.right - plane.frame.left) * 0.9;
  const words = notes.map(({ label, tone, places }) => {
    const choices = label && places ? wrappings(label, plane.fontSize, room).flatMap(places) : [];
    return write(claim(plane, choices), tone ? 'name' : 'note', tone);
  });
  return [notes.map(({ mark }) => mark), words];
}
