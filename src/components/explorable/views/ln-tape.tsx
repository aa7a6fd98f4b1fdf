import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/ln-tape.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale, TileRow, timesMark } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const RATES = [1, 3, 5, 8, 10, 15, 20, 25, 30, 35, 40, 45, 50];
const x = logScale([1, 4], [24, 334]);
const tape = scale([0, Math.log(4)], [x(1), x(4)]);
const ROW: Point = [48, 84];
const [RULER, TAPE] = [88, 166];

export default view(model, ({ multiple, years, multiplier, rate, words }, { format }) => ({
  height: 212,
  picture: (
    <>
      <TileRow x={[x(1), x(multiple)]} y={ROW} count={years} first="width" part="years" />
      <Line through={`M${x(multiple)} 30V${RULER + 6}m0 18V${TAPE}`} tone="total" />
      <Line through={`M${x(multiplier)} 30V${ROW[0]}`} tone="rate" />
      <Ruler x={x} y={RULER} marks={[1, 1.5, 2, 3, 4]} tone="total" write={timesMark(format)} />
      <Block x={[x(1), x(multiplier)]} y={[TAPE - 44, TAPE - 24]} tone="rate" part="width" />
      <Label at={[x(multiplier) + 5, TAPE - 34]} anchor="start" tone="rate" strong small part="width">
        {words.width}
      </Label>
      <Block x={[x(1), x(multiple)]} y={[TAPE - 22, TAPE - 2]} tone="second" part="length" />
      <Label at={[x(multiple) - 5, TAPE - 12]} anchor="end" reversed strong small>
        {words.length}
      </Label>
      <Ruler
        x={tape}
        y={TAPE}
        marks={[0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4]}
        ticks={counting(0, 14).map((tenth) => tenth / 10)}
        tone="second"
        write={format.number}
      />
      <Label at={[x(1) - 4, TAPE + 36]} anchor="start" tone="second" strong>
        The ln tape
      </Label>
    </>
  ),
  handles: [
    {
      field: 'rate',
      stops: RATES,
      words: `${format.rate(rate)} a year`,
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [x(1 + percent / 100), 22],
      tone: 'rate',
      part: 'width',
    },
    {
      field: 'multiple',
      words: `Times ${format.number(multiple)}`,
      text: `×${format.number(multiple)}`,
      axis: 'x',
      place: (value) => [x(value), 22],
      tone: 'total',
      part: 'length',
    },
  ],
}));
