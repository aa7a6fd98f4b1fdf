import model from '../../../lib/explorables/up-or-down.ts';
import { yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { GrowthBars } from '../GrowthBars.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [22, 262]);
const y = scale([0, 2000], [230, 34]);
/** The ruler measures the last bar in lengths of the first. */
const times = scale([0, 2], [y(0), y(2000)]);
const RULER = 304;

export default view(model, ({ values, rate, multiplier, factor }, { format }) => ({
  height: 278,
  picture: (
    <>
      <Line
        through={[
          [0, times(1)],
          [RULER, times(1)],
        ]}
        look="grid"
      />
      <Line
        through={[
          [0, y(0)],
          [RULER, y(0)],
          [RULER, times(2)],
        ]}
      />
      {[0, 0.5, 1, 1.5, 2].map((mark) => (
        <>
          <Line
            through={[
              [RULER, times(mark)],
              [RULER + 18, times(mark)],
            ]}
          />
          <Label
            at={[RULER + 22, times(mark)]}
            anchor="start"
            tone={mark === 1 ? 'total' : 'muted'}
            strong={mark === 1}
            small
          >
            {format.number(mark)}
          </Label>
        </>
      ))}
      <Label at={[360, 8]} anchor="end" small>
        Factor
      </Label>
      <Label at={[0, 14]} anchor="start" tone="rate" strong part="rate">
        {rate.gt(0) && '+'}
        {format.rate(rate)} a year
      </Label>
      <GrowthBars values={values} multiplier={multiplier} x={x} y={y} format={format} end="factor" />
      <Line
        through={[
          [x(5), times(factor)],
          [RULER, times(factor)],
        ]}
        tone="total"
        part="factor"
      />
      {values.map((_, year) => (
        <Label at={[x(year), 268]} tone="periods" small>
          {yearMark(year)}
        </Label>
      ))}
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `${format.rate(rate)} a year, a factor of ${format.factor(factor)}`,
      axis: 'y',
      place: (percent) => [RULER, times((1 + percent / 100) ** 5)],
      tone: 'rate',
      part: 'factor',
    },
  ],
}));
