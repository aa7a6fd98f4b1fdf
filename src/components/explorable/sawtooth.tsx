import type { JSX } from 'preact';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { path, type Scale } from './geometry.ts';
import { Area, Arrow, Line } from './marks.tsx';

/** An account that gains interest all through each period, and loses a payment at its end. */
export interface Saw {
  x: Scale;
  y: Scale;
  /** At the start, and just after each payment. */
  balances: readonly Numeric[];
  payment: Numeric;
}

/** Where each period starts, peaks and ends. */
function corners({ x, y, balances, payment }: Saw): [start: Point, peak: Point, end: Point][] {
  return balances.slice(1).map((balance, index) => [
    [x(index), y(balances[index] ?? 0)],
    [x(index + 1), y(Number(balance) + Number(payment))],
    [x(index + 1), y(balance)],
  ]);
}

/** The outline of the teeth, from left to right. */
export function teeth(saw: Saw): Point[] {
  return corners(saw).flatMap((tooth, index) => tooth.slice(index ? 1 : 0));
}

/** The space between the teeth and a level. */
export function Under({
  saw,
  level = 0,
  tone = 'principal',
}: {
  saw: Saw;
  level?: number;
  tone?: Tone;
}): JSX.Element {
  const { x, y, balances } = saw;
  return <Area within={[[x(0), y(level)], ...teeth(saw), [x(balances.length - 1), y(level)]]} tone={tone} />;
}

export function Slopes({ saw, part }: { saw: Saw; part?: string }): JSX.Element {
  const slopes = corners(saw).map(([start, peak]) => path([start, peak]));
  return <Line through={slopes.join('')} tone="interest" look="curve" part={part} />;
}

export function Drops({ saw, part }: { saw: Saw; part?: string }): JSX.Element {
  return (
    <>
      {corners(saw).map(([, peak, end]) => (
        <Arrow from={peak} to={end} tone="deposits" part={part} />
      ))}
    </>
  );
}
