import model from '../../../lib/explorables/rule-error.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { TileRow } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 86], [20, 356]);
const TRUE: Point = [24, 60];
const ROUNDED: Point = [86, 122];
const RULER = 128;

export default view(model, ({ rate, years, double, product, rule, words }, { format }) => ({
  height: 196,
  picture: (
    <>
      <Label at={[x(0), 12]} anchor="start" tone="rate" strong part="thin">
        True tiles: {words.thin} wide
      </Label>
      <TileRow x={[x(0), x(double)]} y={TRUE} count={years} first="thin" part="years" />
      <Label at={[x(0), 74]} anchor="start" tone="second" strong part="percent">
        Pretend tiles: {words.percent} wide
      </Label>
      <TileRow
        x={[x(0), x(product)]}
        y={ROUNDED}
        count={years}
        tone="second"
        first="percent"
        part="years product"
      />
      <Line through={`M${x(double)} 18V${RULER}`} tone="total" />
      <Label at={[x(double), 10]} tone="total" strong>
        ×2
      </Label>
      <Line through={`M${x(rule)} ${ROUNDED[0] - 6}V${RULER + 26}`} tone="total" look="dashed" />
      <Label at={[x(rule), RULER + 36]} tone="total" strong>
        {rule}
      </Label>
      <Ruler x={x} y={RULER} marks={[0, 20, 40, 60, 80]} ticks={[10, 30, 50, 70, 86]} />
      <Label at={[358, 186]} anchor="end" small>
        Measured in 1% tiles
      </Label>
      <Line
        through={`M${x(Number(rate) * 100)} ${ROUNDED[1]}v8M${x(Number(rate) * 100)} ${RULER + 23}v10`}
        tone="second"
        look="curve"
      />
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `${format.rate(rate)} a year`,
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [x(percent), RULER + 44],
      tone: 'second',
      part: 'percent',
    },
  ],
}));
