import model from '../../../lib/explorables/sliding-double.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { logScale, TileRow } from '../log-ruler.tsx';
import { Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([100, 800], [22, 338]);
const ROW: Point = [54, 92];

export default view(model, ({ start, end, years }, { format }) => ({
  height: 124,
  picture: (
    <>
      <TileRow x={[x(start), x(end)]} y={ROW} count={years} first="row" part="row" />
      <Label at={[x(start), 43]} tone="principal" strong part="start">
        {format.sum(start)}
      </Label>
      <Label at={[x(end), 43]} tone="total" strong part="end">
        {format.sum(end)}
      </Label>
      <Ruler
        x={x}
        y={ROW[1] + 4}
        marks={[100, 200, 300, 400, 700]}
        ticks={[150, 250, 350, 500, 600, 800]}
        tone="total"
        write={format.sum}
      />
    </>
  ),
  handles: [
    {
      field: 'start',
      words: `From ${format.sum(start)} to ${format.sum(end)}`,
      text: 'Slide',
      axis: 'x',
      place: (sum) => [x(sum * Math.SQRT2), 18],
      object: [x(Number(start) * Math.SQRT2), 73],
      tone: 'rate',
    },
  ],
}));
