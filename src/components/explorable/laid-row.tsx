import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { Ruler } from './axes.tsx';
import { clamp, scale } from './geometry.ts';
import { logScale, TileRow, timesMark } from './log-ruler.tsx';
import { Label, Line } from './marks.tsx';
import type { DrawContext, Drawn } from './view.ts';

interface Row {
  count: number;
  most: number;
  /** The tiles in a doubling. */
  doubling: Numeric;
}

interface Look {
  marks: readonly number[];
  tone: Tone;
  /** Written under the ×2. */
  double: string;
}

const [TOP, RULER] = [44, 88];
const ACROSS: Point = [20, 318];

/** One tile for each year, laid along a log scale by a handle, with the reader's guess beside them. */
export function laidRow({ count, most, doubling }: Row, look: Look, { format, guess }: DrawContext): Drawn {
  const x = logScale([1, Math.max(...look.marks)], ACROSS);
  const year = scale([0, Number(doubling)], [x(1), x(2)]);
  const guessed = year(clamp(guess ?? 0, 0, most));
  return {
    height: RULER + 74,
    picture: (
      <>
        <TileRow
          x={[x(1), year(count)]}
          y={[TOP, RULER - 4]}
          count={count}
          tone={look.tone}
          first="multiplier"
          part="count"
        />
        <Ruler x={x} y={RULER} marks={look.marks} tone="total" write={timesMark(format)} />
        <Line through={`M${x(2)} ${TOP - 4}V${RULER + 6}m0 18v8`} tone="total" look="curve" />
        <Label at={[x(2), RULER + 42]} tone="periods" strong>
          {look.double}
        </Label>
        {guess !== undefined && (
          <>
            <Line through={`M${guessed} ${TOP - 4}V${RULER}m0 52v6`} tone="total" look="dashed" />
            <Label at={[clamp(guessed, 76, 280), RULER + 66]} tone="total" small>
              Your guess: {format.span(guess, 'year')} {guess > most && '→'}
            </Label>
          </>
        )}
      </>
    ),
    handles: [
      {
        field: 'years',
        words: format.span(count, 'year'),
        text: `${count} yr`,
        axis: 'x',
        place: (years) => [year(years), 20],
        object: [year(count), TOP + 20],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
}
