import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/read-the-tape.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale, TileRow, timesMark } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 2.5], [30, 322]);
const tape = scale([0, Math.LN2], [x(1), x(2)]);
const [RULER, TAPE] = [88, 150];
const STOPS = [1.01, ...counting(21, 50).map((twentieths) => twentieths / 20)];

export default view(model, ({ to, width, tiles, length }, { format }) => {
  const hundredths = Math.floor(Number(width) * 100);
  const isLong = x(to) > 200;
  return {
    height: TAPE + 30,
    picture: (
      <>
        <TileRow x={[x(1), x(to)]} y={[46, RULER - 4]} count={tiles} tone="second" part="to" />
        <Line through={`M${x(to)} 30V${RULER}m0 26V${TAPE}`} tone="total" part="to" />
        <Ruler x={x} y={RULER} marks={[1, 1.25, 1.5, 2, 2.5]} tone="total" write={timesMark(format)} />
        <Block x={[x(1), x(to)]} y={[TAPE - 26, TAPE]} tone="second" part="length" />
        <Label
          at={[x(to) + (isLong ? -6 : 6), TAPE - 13]}
          anchor={isLong ? 'end' : 'start'}
          tone="second"
          reversed={isLong}
          strong
          part="length"
        >
          The ln tape: {length}
        </Label>
        <Ruler
          x={tape}
          y={TAPE}
          marks={counting(0, Math.floor(hundredths / 10)).map((tenth) => tenth / 10)}
          ticks={counting(0, hundredths).map((hundredth) => hundredth / 100)}
          tone="second"
          write={format.number}
        />
      </>
    ),
    handles: [
      {
        field: 'to',
        stops: STOPS,
        words: `Times ${format.number(to)}`,
        text: `×${format.number(to)}`,
        axis: 'x',
        place: (times) => [Math.max(40, x(times)), 20],
        tone: 'total',
        part: 'to',
      },
    ],
  };
});
