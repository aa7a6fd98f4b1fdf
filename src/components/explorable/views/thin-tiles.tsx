import model from '../../../lib/explorables/thin-tiles.ts';
import { Rail, Tile } from '../axes.tsx';
import { path, scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const [LEFT, RIGHT] = [20, 340];
const [RULER, TAPE, RAIL] = [56, 124, 198];
const percents = logScale([100, 5], [110, 326]);

export default view(model, ({ rate, width, multiplier, marks }, { format }) => {
  const x = scale([0, Number(rate)], [LEFT, RIGHT]);
  return {
    height: RAIL + 22,
    picture: (
      <>
        <Tile x={[LEFT, x(width)]} y={4} height={26} solid part="width">
          The ×{format.number(multiplier)} tile
        </Tile>
        <Line through={`M${LEFT} ${RULER}H${RIGHT}`} tone="total" />
        <Line through={`M${LEFT} ${TAPE}H${RIGHT}`} tone="second" />
        <Line
          through={marks
            .map((mark) =>
              path([
                [x(mark.width), RULER - 4],
                [x(mark.width), RULER],
                [x(mark.gain), TAPE],
                [x(mark.gain), TAPE + 4],
              ]),
            )
            .join('')}
          tone="rate"
        />
        {marks.map((mark) => (
          <>
            <Label at={[x(mark.width), RULER - 13]} tone="total" small>
              ×{format.number(mark.multiplier)}
            </Label>
            <Label at={[x(mark.gain), TAPE + 13]} tone="second" small>
              {format.number(mark.gain)}
            </Label>
          </>
        ))}
        <Tile x={[LEFT, RIGHT]} y={TAPE + 26} height={26} tone="second">
          The rate, {format.number(rate)}, on the ln tape
        </Tile>
        <Rail across={[percents(100), percents(5)]} y={RAIL} tone="rate">
          Rate
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'rate',
        stops: [5, 10, 15, 20, 25, 35, 50, 75, 100],
        backwards: true,
        words: format.rate(rate),
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(percent), RAIL],
        tone: 'rate',
      },
    ],
  };
});
