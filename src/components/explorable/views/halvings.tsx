import model from '../../../lib/explorables/halvings.ts';
import { scale } from '../geometry.ts';
import { GrowthBars } from '../GrowthBars.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [32, 322]);
const y = scale([0, 240], [184, 20]);
const HOURS = 234;

export default view(model, ({ amounts, count, halfLife, multiplier }, { format }) => ({
  height: 258,
  picture: (
    <>
      <Label at={[360, 12]} anchor="end" tone="principal" small>
        Milligrams in the blood
      </Label>
      <Line
        through={[
          [0, y(0)],
          [360, y(0)],
        ]}
      />
      <GrowthBars
        values={amounts.slice(0, count + 1)}
        multiplier={multiplier}
        x={x}
        y={y}
        format={format}
        end="end"
        grows
        joined
      />
      {amounts.map((_, halving) => (
        <Label at={[x(halving), HOURS]} tone="periods" small>
          {halving * halfLife} hours
        </Label>
      ))}
    </>
  ),
  handles: [
    {
      field: 'halvings',
      words: `${count * halfLife} hours`,
      text: `${count * halfLife} h`,
      axis: 'x',
      place: (halving) => [x(halving), HOURS],
      tone: 'periods',
      part: 'count',
    },
  ],
}));
