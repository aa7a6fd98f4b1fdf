import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-life.ts';
import { Rail, Ruler, yearMark } from '../axes.tsx';
import { FallingCurve } from '../FallingCurve.tsx';
import { between, clamp, scale } from '../geometry.ts';
import { Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 14], [18, 348]);
const y = scale([0, 20_000], [250, 34]);
const percents = scale([10, 25], [130, 326]);
const LOSSES = y(0) + 84;

export default view(
  model,
  ({ values, halfLife, width, loss, multiplier, start, before, after }, { format }) => {
    const height = between(values);
    const [left, right] = [x(start), x(start + Number(halfLife))];
    return {
      height: LOSSES + 22,
      picture: (
        <>
          <Blocks
            boxes={values.map((value, year) => [
              [x(year) - 8, x(year) + 8],
              [y(0), y(value)],
            ])}
            tone="principal"
            look="faint"
          />
          <FallingCurve values={values} x={x} y={y} />
          <Line through={`M${x(0)} ${y(20_000)}V${y(10_000)}H${x(halfLife)}`} look="dashed-curve" />
          <Line
            through={`M${left} ${y(after)}V${y(0)}M${right} ${y(after)}V${y(0)}`}
            tone="periods"
            look="dashed"
          />
          <Line through={`M${left} ${y(before)}V${y(after)}`} tone="loss" look="curve" part="half" />
          <Line through={`M${left} ${y(after)}H${right}`} tone="periods" look="curve" part="width" />
          <Blocks
            boxes={counting(1, Math.ceil(Number(halfLife))).map((tile) => [
              [x(start + tile - 1), Math.min(right, x(start + tile))],
              [y(0) + 25, y(0) + 41],
            ])}
            tone="rate"
            part="width"
          />
          <Label at={[clamp((left + right) / 2, 108, 252), y(0) + 52]} tone="rate" strong part="width">
            {format.span(width, 'year')}, at ×{format.number(multiplier)} a year
          </Label>
          <Dot at={[right, y(after)]} tone="principal" part="after" />
          <Label at={[left + 20, y(before) - 18]} anchor="start" tone="principal" strong part="before">
            {format.sum(before)}
          </Label>
          <Label at={[Math.min(right + 32, 332), y(after) - 13]} tone="principal" strong part="after">
            {format.money(after, 0)}
          </Label>
          <Ruler
            x={x}
            y={y(0)}
            marks={counting(0, 7).map((mark) => mark * 2)}
            ticks={counting(0, 14)}
            tone="periods"
            write={yearMark}
          />
          <Rail across={[percents(10), percents(25)]} y={LOSSES} tone="rate">
            Yearly loss
          </Rail>
        </>
      ),
      handles: [
        {
          field: 'start',
          words: `From year ${start}`,
          axis: 'x',
          place: (from) => [x(from), y(height(from)) - 17],
          tone: 'principal',
          part: 'before',
        },
        {
          field: 'loss',
          words: format.rate(loss),
          text: format.rate(loss),
          axis: 'x',
          place: (percent) => [percents(percent), LOSSES],
          tone: 'rate',
        },
      ],
    };
  },
);
