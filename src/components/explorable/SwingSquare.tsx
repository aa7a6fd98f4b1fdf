import type { JSX } from 'preact';
import type { Point } from '../../lib/worked/chart.ts';
import type { Scale } from './geometry.ts';
import { Block, Line } from './marks.tsx';

interface Props {
  side: number;
  swing: number;
  /** How far the lost strip has moved from the top to the side, from 0 to 1. */
  moved: number;
  x: Scale;
  y: Scale;
}

/** The middle of the lost strip, in the square's own units. */
export function stripMiddle(side: number, swing: number, moved: number): Point {
  const travelled = (moved * (side + swing)) / 2;
  return [side / 2 + travelled, side - swing / 2 - (moved * (side - swing)) / 2];
}

/** A square made wider and shorter by a swing. The strip that it lost is longer than the one that it gained. */
export function SwingSquare({ side, swing, moved, x, y }: Props): JSX.Element {
  const [wide, tall] = [side + swing, side - swing];
  const [long, short] = [x(side) - x(0), x(swing) - x(0)];
  const [across, up] = stripMiddle(side, swing, moved);
  return (
    <>
      <Block x={[x(0), x(side)]} y={[y(0), y(tall)]} tone="principal" look="soft" part="tall factor" />
      <Block x={[x(side), x(wide)]} y={[y(0), y(tall)]} tone="interest" look="soft" part="wide factor" />
      <g transform={`translate(${x(across)} ${y(up)}) rotate(${moved * 90})`}>
        <Block
          x={[-long / 2, long / 2]}
          y={[-short / 2, short / 2]}
          tone="loss"
          look={moved < 1 ? 'soft' : 'tile'}
        />
      </g>
      {moved === 1 && <Block x={[x(side), x(wide)]} y={[y(tall), y(side)]} tone="loss" part="hole swing" />}
      <Line
        through={[
          [x(0), y(0)],
          [x(0), y(side)],
          [x(side), y(side)],
          [x(side), y(0)],
          [x(0), y(0)],
        ]}
        tone="total"
        look="dashed"
        part="square side"
      />
    </>
  );
}
