import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/walk-back.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { FLOOR, height, PlanLevels, Target, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [84, 304]);

export default view(model, ({ start, sums, multiplier, exact }, { format }) => ({
  height: FLOOR + 44,
  picture: (
    <>
      <PlanLevels format={format} />
      <TileSteps
        x={x}
        heights={sums.map(height)}
        part="multiplier count"
        write={() => `×${format.number(multiplier)}`}
      />
      <Target format={format} />
      {exact?.slice(0, -1).map((sum, year) => (
        <>
          <Label at={[x(year + 0.5), height(sum) + 10]} tone="rate" strong>
            ↓ ÷{format.number(multiplier)}
          </Label>
          <Label
            at={[x(year + 0.5), height(sum) + 26]}
            tone="principal"
            strong
            small
            part={year ? undefined : 'needed'}
          >
            {format.number(sum, 0)}
          </Label>
        </>
      ))}
      <Ruler x={x} y={FLOOR + 18} marks={counting(0, 4)} tone="periods" write={yearMark} />
    </>
  ),
  handles: [
    {
      field: 'start',
      words: format.sum(start),
      text: format.sum(start),
      axis: 'y',
      place: (sum) => [34, height(sum) - 3],
      object: [x(0.5), height(start) - 10],
      tone: 'principal',
      part: 'start',
    },
  ],
}));
