import model from '../../../lib/explorables/savers-race.ts';
import { Levels, Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Race } from '../Race.tsx';
import { view, WIDTH } from '../view.ts';

const x = scale([20, 60], [22, 282]);
const y = scale([0, 106_000], [280, 22]);

export default view(model, ({ age, gap, start, early, late }, { format }) => ({
  height: 326,
  picture: (
    <>
      <Levels y={y} levels={[50_000, 100_000]} across={[0, WIDTH]} write={format.sum} />
      <Race
        runners={[
          { name: 'Early saver', balances: early, tone: 'deposits', part: 'early' },
          { name: 'Late saver', balances: late, tone: 'second', part: 'late' },
        ]}
        x={(year) => x(start + Number(year))}
        y={y}
        format={format}
        gap={gap}
      />
      <Ruler
        x={x}
        y={y(0)}
        marks={[20, 30, 40, 50, 60]}
        tone="periods"
        write={(mark) => (mark === start ? `Age ${mark}` : String(mark))}
      />
    </>
  ),
  handles: [
    {
      field: 'age',
      words: `Age ${age}`,
      text: String(age),
      axis: 'x',
      place: (at) => [x(at), y(0) + 24],
      tone: 'periods',
    },
  ],
}));
