import model from '../../../lib/explorables/one-factor.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { GrowthBars } from '../GrowthBars.tsx';
import { Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [78, 322]);
const y = scale([0, 1728], [190, 20]);

export default view(model, ({ values, principal, multiplier, factor }, { format }) => ({
  height: 252,
  picture: (
    <>
      <Line
        through={[
          [0, y(0)],
          [360, y(0)],
        ]}
      />
      <GrowthBars values={values} multiplier={multiplier} x={x} y={y} format={format} end="end" places={2} />
      <Line
        through={[
          [24, y(principal)],
          [x(0), y(principal)],
        ]}
        tone="principal"
      />
      <Tile x={[x(0.04), x(2.96)]} y={y(0) + 30} height={26} solid part="factor">
        ×{format.number(factor)}, all three at once
      </Tile>
    </>
  ),
  handles: [
    {
      field: 'principal',
      words: format.sum(principal),
      axis: 'y',
      place: (amount) => [24, y(amount)],
      tone: 'principal',
      part: 'start',
    },
  ],
}));
