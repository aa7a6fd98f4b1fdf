import type { JSX } from 'preact';
import { counting } from '../../lib/explorables/common/formula.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Scale } from './geometry.ts';
import { Block, Line } from './marks.tsx';
import type { Handle } from './view.ts';

interface Props {
  side: number;
  swing: number;
  /** How far the gain has moved from the side to the top, from 0 to 1. */
  moved: number;
  x: Scale;
  y: Scale;
}

/** The middle of the gain, in the square's own units. */
function gainMiddle(side: number, swing: number, moved: number): Point {
  const [beside, above] = [side + swing / 2, (side - swing) / 2];
  return [beside + moved * (above - beside), above + moved * (side - swing / 2 - above)];
}

/** Carries the gain from the side of the square to its top, in tenths of the way. */
export function stripHandle({ side, swing, moved, x, y }: Props, format: Format): Handle {
  return {
    field: 'moved',
    backwards: true,
    slanted: true,
    // Once it is over the hole it drops in, wherever the finger is.
    stops: [0, 1, 2, 3, 4, 5, 10],
    words: moved === 1 ? 'In the hole' : `${format.rate(moved)} of the way to the hole`,
    axis: 'x',
    place(tenths) {
      const [across, up] = gainMiddle(side, swing, tenths / 10);
      return [x(across), y(up)];
    },
    tone: 'interest',
  };
}

/** Rules whatever is drawn beneath it into tenths, so that areas can be counted. */
export function Cells({
  across,
  up,
  x,
  y,
}: Pick<Props, 'x' | 'y'> & { across: number; up: number }): JSX.Element {
  const tenths = (length: number): number[] =>
    counting(1, Math.ceil(length * 10 - 1.001)).map((tenth) => tenth / 10);
  const lines = [
    ...tenths(across).map((at) => `M${x(at)} ${y(0)}V${y(up)}`),
    ...tenths(up).map((at) => `M${x(0)} ${y(at)}H${x(across)}`),
  ];
  return <path d={lines.join('')} stroke="var(--paper)" stroke-opacity="0.45" pointer-events="none" />;
}

/** A square made shorter and then wider by a swing. The strip that it gains is too short for the hole that it loses. */
export function SwingSquare({ side, swing, moved, x, y }: Props): JSX.Element {
  const [wide, tall] = [side + swing, side - swing];
  const [long, short] = [x(tall) - x(0), x(swing) - x(0)];
  const [across, up] = gainMiddle(side, swing, moved);
  return (
    <>
      <Block x={[x(0), x(side)]} y={[y(0), y(tall)]} tone="principal" look="soft" part="tall factor" />
      <Block
        x={[x(moved < 1 ? 0 : tall), x(side)]}
        y={[y(tall), y(side)]}
        tone="loss"
        look="faint"
        part="hole"
      />
      {moved > 0 && (
        <Block x={[x(side), x(wide)]} y={[y(0), y(tall)]} tone="interest" look="ghost" part="wide" />
      )}
      <g transform={`translate(${x(across)} ${y(up)}) rotate(${-moved * 90})`}>
        <Block x={[-short / 2, short / 2]} y={[-long / 2, long / 2]} tone="interest" part="wide factor" />
      </g>
      <Line through={`M${x(0)} ${y(0)}V${y(side)}H${x(side)}V${y(0)}Z`} tone="total" part="square" />
    </>
  );
}
