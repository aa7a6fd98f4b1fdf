import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/ln-tape.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale, TileRow, timesMark } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 2], [24, 326]);
const tape = scale([0, Math.LN2], [x(1), x(2)]);
const ROW: Point = [48, 92];
const [RULER, TAPE] = [96, 178];

export default view(model, ({ years, multiplier, rate, words }, { format }) => {
  const wide = x(multiplier) > 200;
  return {
    height: TAPE + 28,
    picture: (
      <>
        <TileRow x={[x(1), x(2)]} y={ROW} count={years} first="width" part="years" />
        <Line through={`M${x(multiplier)} 30V${ROW[0]}`} tone="rate" />
        <Ruler x={x} y={RULER} marks={[1, 1.2, 1.4, 1.6, 1.8, 2]} tone="total" write={timesMark(format)} />
        <Block x={[x(1), x(multiplier)]} y={[TAPE - 23, TAPE - 2]} tone="rate" part="width" />
        <Label
          at={[x(multiplier) + (wide ? -5 : 5), TAPE - 12]}
          anchor={wide ? 'end' : 'start'}
          tone="rate"
          reversed={wide}
          strong
          small
          part="width"
        >
          ln {format.number(multiplier)} ≈ {words.width}
        </Label>
        <Block x={[x(1), x(2)]} y={[TAPE - 46, TAPE - 25]} tone="second" part="length" />
        <Label at={[x(2) - 5, TAPE - 35]} anchor="end" reversed strong small>
          ln 2 ≈ {words.length}
        </Label>
        <Ruler
          x={tape}
          y={TAPE}
          marks={counting(0, 7).map((tenth) => tenth / 10)}
          ticks={counting(0, 70).map((hundredth) => hundredth / 100)}
          tone="second"
          write={format.number}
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
        tone: 'rate',
        part: 'width',
      },
    ],
  };
});
