// Dots, rules and arrows, each labelled in what room there is.
import * as Plot from '@observablehq/plot';
import { groups } from 'd3-array';
import type { Layer, Point, XYChart } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { canShow } from './axis.ts';
import type { Plane } from './series.ts';
import { around, beside, between, claim, colour, write } from './space.ts';
import type { Label, Pixel, Space } from './space.ts';
import { type Block, wrappings } from './text.ts';

/** Words, with the places where they could stand, the best first. */
type Note = { label?: string; tone?: Tone; places(block: Block): Label[] };
type Drawn = { marks: Plot.Markish; notes: Note[] };
type Of<Mark> = Extract<Layer, { mark: Mark }>;

// prettier-ignore
const COMPASS = [[0, -1], [-1, -1], [1, -1], [1, 1], [1, 0], [-1, 0], [0, 1], [-1, 1]] as const;
const ring = (block: Block, at: Pixel, gap: number): Label[] =>
  [1, 1.8, 3].flatMap((far) => COMPASS.map((way) => beside(block, at, way, gap * far)));
const shows = ([x, y]: Point, plane: Plane): boolean =>
  canShow(x) && canShow(y, plane.y.options.type === 'log');
const pixel = (point: Point, { x, y }: Plane): Pixel => [x.place(point[0]), y.place(point[1])];

function dots(layer: Of<'dots'>, plane: Plane, space: Space): Drawn {
  const [shown, r] = [layer.dots.filter(({ at }) => shows(at, plane)), plane.fontSize * 0.42];
  space.taken.push(...shown.map(({ at }) => around(pixel(at, plane), r - 1)));
  return {
    marks: shown.map(({ at, tone }) => Plot.dot([at], { r, fill: colour(tone), className: 'spot' })),
    notes: shown.map((each) => ({ ...each, places: (block) => ring(block, pixel(each.at, plane), r + 4) })),
  };
}

function rule({ axis, at, label }: Of<'rule'>, plane: Plane, space: Space): Drawn {
  if (!canShow(at, plane[axis].options.type === 'log')) return { marks: null, notes: [] };
  const [{ left, top, right, bottom }, position] = [plane.frame, plane[axis].place(at)];
  const along = (share: number): Pixel =>
    axis === 'x' ? [position, top + share * (bottom - top)] : [left + share * (right - left), position];
  space.ink.push(between(along(0), along(1)));
  const places = (block: Block): Label[] =>
    [0, 1, 0.15, 0.85, 0.3, 0.7, 0.5].flatMap((share) =>
      [-1, 1].map((side) => {
        const inwards = share > 0.5 ? -1 : 1;
        return beside(block, along(share), axis === 'x' ? [-side, inwards] : [inwards, side], 6);
      }),
    );
  return {
    marks: (axis === 'x' ? Plot.ruleX : Plot.ruleY)([at], { className: 'guide' }),
    notes: [{ label, places }],
  };
}

/** A shaft with a solid head. Plot's own arrow has an open one, which blurs when there are dozens. */
function drawArrow(pen: CanvasPath, length: number, head: number): void {
  const [way, size] = [-Math.sign(length), Math.abs(length)];
  pen.moveTo(0, 0);
  // prettier-ignore
  for (const [side, back] of [[0, head], [0.36, head], [0, 1], [-0.36, head], [0, head]] as const)
    pen.lineTo(side * head, way * (size - back));
}

function arrows(layer: Of<'arrows'>, plane: Plane, space: Space, toScale: boolean): Drawn {
  const { frame, fontSize } = plane;
  const all = layer.arrows.flatMap(({ from, to, tone, label }) => {
    if (!shows(from, plane) || !shows(to, plane) || from[1] === to[1]) return [];
    const [[x, y], down] = [pixel(from, plane), Math.sign(from[1] - to[1])];
    // With no axis to read it against, a small flow is drawn long enough to show its direction.
    const size = Math.max(Math.abs(plane.y.place(to[1]) - y), toScale ? 0 : fontSize * 1.3);
    const tip: Pixel = [x, y + down * size];
    space.ink.push(between([x, y], tip));
    const places = (block: Block): Label[] => [
      beside(block, tip, [0, down], 3),
      ...ring(block, tip, 6).filter(({ top }) => (top + block.height / 2 - tip[1]) * down >= -0.1),
    ];
    return { x: from[0], y: from[1], length: -down * size, tone, label, places };
  });
  const marks = groups(all, ({ tone }) => tone).map(([tone, own]) => {
    const r = Math.max(2.5, Math.min(((frame.right - frame.left) * 0.6) / own.length, fontSize * 0.62));
    const look = { r, shape: { draw: drawArrow }, fill: colour(tone), stroke: colour(tone) };
    const strokeWidth = fontSize * (r < 5 ? 0.07 : 0.13);
    return Plot.vectorY(own, { x: 'x', y: 'y', length: 'length', anchor: 'start', strokeWidth, ...look });
  });
  // The first and last flows matter most, so they choose their places first.
  return { marks, notes: [...all.slice(0, 1), ...all.slice(1).reverse()] };
}

export function annotate(chart: XYChart, plane: Plane, space: Space): Plot.Markish {
  const drawn = chart.layers.flatMap((layer) => {
    if (layer.mark === 'dots') return dots(layer, plane, space);
    if (layer.mark === 'arrows') return arrows(layer, plane, space, !chart.y.hidden);
    return layer.mark === 'rule' ? rule(layer, plane, space) : [];
  });
  const room = (plane.frame.right - plane.frame.left) * 0.9;
  const labelled = ({ label, tone, places }: Note): Plot.Markish => {
    const choices = label ? wrappings(label, plane.fontSize, room).flatMap(places) : [];
    return write(claim(space, choices), tone ? 'name' : 'note', tone);
  };
  return [drawn.map(({ marks }) => marks), drawn.flatMap(({ notes }) => notes).map(labelled)];
}
