import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/walk-back.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Blocks, Dot, Label } from '../marks.tsx';
import { FLOOR, Target, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [32, 342]);
const y = logScale([2300, 7200], [FLOOR, 24]);

export default view(model, ({ year, sums, multiplier }, { format }) => {
  const last = sums.length - 1;
  return {
    height: FLOOR + 48,
    picture: (
      <>
        <Blocks
          boxes={counting(1, year).map((step) => [
            [x(step - 1), x(step)],
            [y(sums[step - 1] ?? 1), y(sums[step] ?? 1)],
          ])}
          tone="rate"
          look="ghost"
        />
        <TileSteps
          x={(step) => x(year + Number(step))}
          heights={sums.slice(year).map(y)}
          part="multiplier count"
          write={() => `↓ ÷${format.number(multiplier)}`}
        />
        <Label at={[0, 44]} anchor="start" small>
          Heights are on a log scale.
        </Label>
        <Target y={y} format={format} />
        {counting(year, last - 1).map((at) => (
          <>
            <Dot at={[x(at), y(sums[at] ?? 1)]} tone="principal" />
            <Label
              at={[x(at) + 3, y(sums[at] ?? 1) + 13]}
              anchor="start"
              tone="principal"
              strong={at === year}
              bare
              part={at === year ? 'needed' : undefined}
            >
              {format.money(sums[at] ?? 0, 0)}
            </Label>
          </>
        ))}
        <Ruler
          x={x}
          y={FLOOR + 6}
          marks={counting(0, last)}
          tone="periods"
          write={(at) => (at ? `Yr ${at}` : 'Today')}
        />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: year ? `Year ${year}` : 'Today',
        text: year ? `Yr ${year}` : 'Today',
        axis: 'x',
        place: (at) => [x(at), FLOOR + 26],
        object: [x(year + 0.5), y(sums[year] ?? 1) - 20],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
