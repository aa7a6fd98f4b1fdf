import type { JSX } from 'preact';
import { counting } from '../../lib/explorables/common/formula.ts';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import type { Scale } from './geometry.ts';
import { Blocks } from './marks.tsx';

interface Props {
  x: Point;
  y: Scale;
  /** The sums at its bottom and its top. */
  from?: Numeric;
  to: Numeric;
  /** The size of one piece. The top one may be a part of that. */
  each: Numeric;
  tone: Tone;
  soft?: boolean;
  part?: string;
}

/** A stretch of a bar of money, cut into equal pieces. */
export function Pieces({ x, y, from = 0, to, each, tone, soft, part }: Props): JSX.Element {
  const [bottom, top, size] = [Number(from), Number(to), Number(each)];
  const boxes = counting(1, Math.ceil((top - bottom) / size - 1e-9)).map((piece): [Point, Point] => [
    x,
    [y(bottom + size * (piece - 1)), y(Math.min(top, bottom + size * piece))],
  ]);
  return <Blocks boxes={boxes} tone={tone} look={soft ? 'soft' : 'solid'} part={part} />;
}
