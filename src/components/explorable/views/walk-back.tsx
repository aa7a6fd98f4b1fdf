import model from '../../../lib/explorables/walk-back.ts';
import { Tile } from '../axes.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(1800);

export default view(model, ({ sums, earlier, target, multiplier }, { format }) => ({
  height: 242,
  picture: (
    <>
      <PlanRuler x={x} sums={sums} format={format} />
      {sums.map((sum, index) => (
        <Tile
          x={[x(sum), x(sums[index + 1] ?? target)]}
          y={ROW[0]}
          height={ROW[1] - ROW[0]}
          solid
          part="multiplier count"
        >
          ÷{format.number(multiplier)}
        </Tile>
      ))}
    </>
  ),
  handles: [
    {
      field: 'year',
      words: `${format.span(sums.length, 'year')} before the target`,
      text: `${sums.length} yr`,
      axis: 'x',
      place: (year) => [x(earlier[-year - 1] ?? target), RULER + 42],
      object: [x(sums[0] ?? target), ROW[0]],
      tone: 'periods',
      part: 'count',
    },
  ],
}));
