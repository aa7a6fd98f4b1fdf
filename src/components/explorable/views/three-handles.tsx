import model from '../../../lib/explorables/three-handles.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { FLOOR, PlanLevels, Target, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const x = scale([0, 6], [76, 326]);
/** With room for the tallest staircase, so that no step is ever cut short. */
const height = logScale([900, 30_000], [FLOOR, 4]);

export default view(model, ({ sums, start, rate, multiplier }, { format }) => {
  const years = sums.length - 1;
  const heights = sums.map(height);
  return {
    height: FLOOR + 48,
    picture: (
      <>
        <PlanLevels y={height} format={format} />
        <Target y={height} format={format} />
        <TileSteps x={x} heights={heights} part="multiplier count" write={() => `×${multiplier}`} />
        <Ruler x={x} y={FLOOR + 6} marks={[0, 1, 2, 3, 4, 5, 6]} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'start',
        words: format.sum(start),
        text: format.sum(start),
        axis: 'y',
        place: (sum) => [38, height(sum)],
        tone: 'principal',
        part: 'start',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'y',
        // On top of the third step, which moves three times as far as the first.
        place: (percent) => [x(3) - 34, height(Number(start) * (1 + percent / 100) ** 3) - 16],
        tone: 'rate',
        part: 'multiplier',
      },
      {
        field: 'years',
        words: format.span(years, 'year'),
        text: `${years} yr`,
        axis: 'x',
        place: (at) => [x(at), FLOOR + 26],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
