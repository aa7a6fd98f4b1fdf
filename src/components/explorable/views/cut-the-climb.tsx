import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/cut-the-climb.ts';
import { Levels, Rail, Ruler, yearMark } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { FLOOR, TallTile, TileSteps } from '../plan-graph.tsx';
import { view, WIDTH } from '../view.ts';

const ACROSS = [14, 304] as const;
const steps = scale([1, 25], [78, 332]);
const [TOP, RAIL] = [24, FLOOR + 58];

export default view(model, ({ start, end, years, factor, multiplier, count, met }, { format, guess }) => {
  const y = logScale([start, end], [FLOOR - 14, 64]);
  const [x, year] = [scale([0, count], ACROSS), scale([0, years], ACROSS)];
  const heights = counting(0, count).map(scale([0, count], [y(start), y(end)]));
  const times = `×${upTo(3, multiplier, format)}`;
  // On a log scale a steady rate is a straight line. It stops where it would leave the picture.
  const climb = y(start) - y(start * (1 + clamp(guess ?? 0, 0, 1000) / 100));
  const reach = Math.min(years, (y(start) - TOP) / (climb || 1e-9));
  return {
    height: RAIL + 22,
    picture: (
      <>
        <Levels y={y} levels={[end]} across={[0, WIDTH]} write={format.sum} />
        <TileSteps x={x} heights={heights} part="multiplier count" write={() => (count < 7 ? times : '')} />
        <TallTile x={x} heights={heights} top={y(end)}>
          ×{format.number(factor)}
        </TallTile>
        <Label at={[year(years) - 4, y(start) + 10]} anchor="end" tone="total" small bare>
          Bought for {format.sum(start)}
        </Label>
        {met && guess !== undefined && guess > 0 && (
          <>
            <Line
              through={[
                [year(0), y(start)],
                [year(reach), y(start) - climb * reach],
              ]}
              tone="total"
              look="dashed-curve"
            />
            <Label
              at={[Math.max(year(reach), 150), y(start) - climb * reach - 12]}
              anchor="end"
              tone="total"
              small
            >
              Your guess: {format.rate(guess / 100)} a year
            </Label>
          </>
        )}
        <Ruler x={year} y={FLOOR + 6} marks={[0, 5, 10, 15, 20]} tone="periods" write={yearMark} />
        <Rail across={[steps(1), steps(25)]} y={RAIL} tone="periods">
          Steps
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'cuts',
        words: format.span(count, 'step'),
        text: String(count),
        axis: 'x',
        place: (cuts) => [steps(cuts), RAIL],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
