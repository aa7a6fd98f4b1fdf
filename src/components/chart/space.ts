// Plot draws a label where it is told to. This finds somewhere clear to tell it, in pixels.
import * as Plot from '@observablehq/plot';
import type { Tone } from '../../lib/worked/tone.ts';
import type { FittedAxis } from './axis.ts';
import { type Block, LINE_HEIGHT } from './text.ts';

export type Pixel = readonly [x: number, y: number];
/** Each part is −1, 0 or 1. */
export type Direction = readonly [across: number, down: number];
export type Box = Record<'left' | 'top' | 'right' | 'bottom', number>;
export type Label = Box & { lines: string[]; across: number };

/** The room for labels. None may cover what is `taken`, and one covers `ink` only when it must. */
type Space = { bounds: Box; taken: Box[]; ink: Box[] };
export type Plane = Space & { x: FittedAxis; y: FittedAxis; frame: Box; fontSize: number };

export const colour = (tone: Tone): string => `var(--tone-${tone})`;

/** A channel that is already in pixels. */
export const pixels = (...value: number[]): { value: number[]; scale: null } => ({ value, scale: null });

export function between([x1, y1]: Pixel, [x2, y2]: Pixel): Box {
  return { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) };
}

export const overlap = (a: Box, b: Box, x = 0, y = 0): boolean =>
  a.left < b.right + x && b.left < a.right + x && a.top < b.bottom + y && b.top < a.bottom + y;

/** A block set beside a point, `gap` away in the given direction. */
export function beside(block: Block, [x, y]: Pixel, [across, down]: Direction, gap = 0): Label {
  const reach = across && down ? gap * 0.7 : gap;
  const left = x + across * reach + (block.width * (across - 1)) / 2;
  const top = y + down * reach + (block.height * (down - 1)) / 2;
  return { lines: block.lines, across, left, top, right: left + block.width, bottom: top + block.height };
}

/** A centred label slides sideways if it would leave a drawing of this width. */
export function keepWithin(label: Label, width: number): Label {
  const shift = label.across ? 0 : Math.max(-label.left, Math.min(0, width - label.right));
  return { ...label, left: label.left + shift, right: label.right + shift };
}

/** Takes the first free choice that covers no ink or, unless `strict`, the free one that covers least. */
export function claim(plane: Plane, choices: Iterable<Label>, strict = false): Label | undefined {
  const { left, top, right, bottom } = plane.bounds;
  let [best, least] = [undefined as Label | undefined, strict ? 1 : Infinity];
  for (const given of choices) {
    const choice = keepWithin(given, right);
    if (choice.left < left || choice.top < top || choice.right > right + 0.1 || choice.bottom > bottom)
      continue;
    if (plane.taken.some((box) => overlap(box, choice, 2))) continue;
    const covered = plane.ink.filter((box) => overlap(box, choice)).length;
    if (covered < least) [best, least] = [choice, covered];
    if (!covered) break;
  }
  if (best) plane.taken.push(best);
  return best;
}

/** The mark for a label that has found its place. `className` is its look in chart.css. */
export function write(label: Label | undefined, className: string, tone: Tone = 'muted'): Plot.Markish {
  if (!label?.lines.length) return null;
  const { left, top, right, bottom, across, lines } = label;
  const [x, y] = [(left + right - across * (right - left)) / 2, (top + bottom) / 2];
  const textAnchor = across ? (across > 0 ? 'start' : 'end') : 'middle';
  const look = { textAnchor, className, fill: colour(tone), lineHeight: LINE_HEIGHT } as const;
  return Plot.text([lines.join('\n')], { x: pixels(Math.round(x)), y: pixels(Math.round(y)), ...look });
}
