import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/ln-tape.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale, TileRow } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 8], [14, 334]);
const tape = scale([0, Math.log(8)], [x(1), x(8)]);
const ROW: Point = [50, 84];
const [RULER, TAPE] = [88, 146];

export default view(model, ({ multiple, length, years, width, rate }, { format }) => ({
  height: 192,
  picture: (
    <>
      <TileRow x={[x(1), x(multiple)]} y={ROW} count={years} first="width" part="years" write={() => ''} />
      <Line through={`M${x(multiple)} 30V${RULER + 6}m0 18V${TAPE}`} tone="total" />
      <Ruler
        x={x}
        y={RULER}
        marks={[1, 2, 3, 4, 5, 6, 8]}
        ticks={[7]}
        tone="total"
        write={(mark) => `×${mark}`}
      />
      <Block x={[x(1), x(multiple)]} y={[TAPE - 22, TAPE]} tone="second" part="length" />
      <Label at={[(x(1) + x(multiple)) / 2, TAPE - 11]} reversed strong small>
        {format.number(length, 3)}
      </Label>
      <Ruler
        x={tape}
        y={TAPE}
        marks={[0, 0.5, 1, 1.5, 2]}
        ticks={counting(0, 21).map((tenth) => tenth / 10)}
        tone="second"
        write={format.number}
      />
      <Label at={[x(1) - 4, TAPE + 36]} anchor="start" tone="second" strong>
        The ln tape
      </Label>
      <Label at={[358, TAPE + 36]} anchor="end" tone="rate" part="width">
        Each {format.rate(rate)} tile is {format.number(width, 3)} wide
      </Label>
    </>
  ),
  handles: [
    {
      field: 'multiple',
      words: `Times ${format.number(multiple)}`,
      text: `×${format.number(multiple)}`,
      axis: 'x',
      place: (value) => [x(value), 22],
      tone: 'total',
    },
  ],
}));
