import model from '../../../lib/explorables/rule-error.ts';
import { Levels, Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 0.5], [14, 336]);
const y = scale([60, 88], [196, 30]);

export default view(model, ({ curve, rate, number, rule }, { format }) => ({
  height: 246,
  picture: (
    <>
      <Label at={[x(0), 10]} anchor="start" tone="total" strong>
        The rate × the exact doubling time
      </Label>
      <Levels y={y} levels={[80]} across={[x(0), x(0.5)]} write={String} />
      <Label at={[x(0) + 6, y(60) - 8]} anchor="start" small>
        60
      </Label>
      <Line
        through={[
          [x(0), y(rule)],
          [x(0.5), y(rule)],
        ]}
        tone="second"
        look="dashed-curve"
        part="rule estimate"
      />
      <Label at={[x(0.36), y(rule) + 13]} tone="second" strong part="rule">
        The rule’s {rule}
      </Label>
      <Line
        through={curve.map((point) => [x(point.rate), y(point.number)])}
        tone="total"
        look="curve"
        part="product"
      />
      <Line
        through={[
          [x(rate), y(60)],
          [x(rate), y(number)],
        ]}
        tone="rate"
        part="rate"
      />
      <Dot at={[x(rate), y(number)]} tone="total" part="product" />
      <Label at={[x(rate), y(number) - 14]} tone="total" strong part="product">
        {format.number(number, 1)}
      </Label>
      <Ruler x={x} y={y(60)} marks={[0, 0.1, 0.2, 0.3, 0.4, 0.5]} write={format.rate} tone="rate" />
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `${format.rate(rate)} a year`,
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [clamp(x(percent / 100), 0, 334), y(60) + 22],
      tone: 'rate',
      part: 'rate',
    },
  ],
}));
