import model from '../../../lib/explorables/four-percent-row.ts';
import { Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { logScale, TileRow, timesMark } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 4], [20, 318]);
const [TOP, RULER] = [44, 88];

export default view(model, ({ count, most, doubling }, { format, guess }) => {
  const year = scale([0, Number(doubling)], [x(1), x(2)]);
  const guessed = year(clamp(guess ?? 0, 0, most));
  return {
    height: RULER + 74,
    picture: (
      <>
        <TileRow x={[x(1), year(count)]} y={[TOP, RULER - 4]} count={count} first="multiplier" part="count" />
        <Ruler x={x} y={RULER} marks={[1, 1.5, 2, 3, 4]} tone="total" write={timesMark(format)} />
        <Line through={`M${x(2)} ${TOP - 4}V${RULER + 6}m0 18v8`} tone="total" look="curve" />
        <Label at={[x(2), RULER + 42]} tone="periods" strong>
          Double: {format.number(doubling, 1)} years
        </Label>
        {guess !== undefined && (
          <>
            <Line through={`M${guessed} ${TOP - 4}V${RULER}m0 52v6`} tone="total" look="dashed" />
            <Label at={[clamp(guessed, 76, 280), RULER + 66]} tone="total" small>
              ↑ Your guess: {format.span(guess, 'year')} {guess > most && '→'}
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
});
