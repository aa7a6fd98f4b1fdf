import model from '../../../lib/explorables/doubling-tiles.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { logScale, TileRow } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 2], [16, 340]);
const ROW: Point = [48, 100];

export default view(model, ({ rate, multiplier, years }, { format }) => ({
  height: 132,
  picture: (
    <>
      <TileRow x={[x(1), x(2)]} y={ROW} count={years} first="multiplier" part="years" />
      <Line through={`M${x(multiplier)} 30V${ROW[0]}`} tone="rate" look="curve" />
      <Line through={`M${x(2)} 34V${ROW[1] + 4}`} tone="total" look="curve" />
      <Label at={[358, 22]} anchor="end" tone="total" strong>
        Double
      </Label>
      <Ruler
        x={x}
        y={ROW[1] + 4}
        marks={[1, 1.2, 1.4, 1.6, 1.8, 2]}
        tone="total"
        write={(mark) => `×${format.number(mark)}`}
      />
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `${format.rate(rate)} a year`,
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [x(1 + percent / 100), 22],
      object: [x(multiplier), 74],
      tone: 'rate',
      part: 'multiplier',
    },
  ],
}));
