import type { JSX } from 'preact';
import type { Numeric } from '../../lib/finance/decimal.ts';
import { between, type Scale, trace } from './geometry.ts';
import { Line } from './marks.tsx';

interface Props {
  /** The amounts at 0, 1, 2… */
  values: readonly Numeric[];
  /** Where it stops, if that is before the last of them. */
  until?: number;
  x: Scale;
  y: Scale;
}

/** A decaying amount at every moment, shaded down to zero. */
export function FallingCurve({ values, until = values.length - 1, x, y }: Props): JSX.Element {
  const curve = trace(between(values), [0, until], x, y);
  return (
    <>
      <path d={`${curve}V${y(0)}H${x(0)}Z`} class="tone-principal" fill="currentColor" fill-opacity="0.09" />
      <Line through={curve} tone="principal" look="curve" />
    </>
  );
}
