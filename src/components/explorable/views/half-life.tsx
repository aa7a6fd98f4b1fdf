import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-life.ts';
import { roundTo } from '../../../lib/finance/decimal.ts';
import { Ruler } from '../axes.tsx';
import { FallingCurve } from '../FallingCurve.tsx';
import { between, clamp, scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [18, 348]);
const y = scale([0, 20_000], [250, 34]);

export default view(model, ({ values, halfLife, start, before, after }, { format, guess }) => {
  const width = Number(halfLife);
  const height = between(values);
  const corner = (from: number): string =>
    `M${x(from * width)} ${y(height(from * width))}V${y(height((from + 1) * width))}H${x((from + 1) * width)}`;
  const [left, right] = [x(start * width), x((start + 1) * width)];
  return {
    height: 292,
    picture: (
      <>
        <FallingCurve values={values} x={x} y={y} />
        {counting(0, Math.floor(start) - 1).map((from) => (
          <Line through={corner(from)} tone="periods" look="dashed" />
        ))}
        <Line through={`M${left} ${y(after)}V${y(0)}M${right} ${y(after)}V${y(0)}`} look="grid" />
        <Line through={`M${left} ${y(before)}V${y(after)}`} tone="loss" look="curve" part="half" />
        <Line through={`M${left} ${y(after)}H${right}`} tone="periods" look="curve" part="width" />
        <Label at={[(left + right) / 2, y(after) + 12]} tone="periods" strong part="width">
          {format.span(roundTo(halfLife, 1), 'year')}
        </Label>
        <Dot at={[right, y(after)]} tone="principal" part="after" />
        <Label at={[left + 20, y(before) - 14]} anchor="start" tone="principal" strong part="before">
          {format.money(before, 0)}
        </Label>
        <Label at={[Math.min(right + 26, 334), y(after) - 14]} tone="principal" strong part="after">
          {format.money(after, 0)}
        </Label>
        <Ruler
          x={x}
          y={y(0)}
          marks={counting(0, 10)}
          tone="periods"
          write={(year) => String(year || 'Year')}
        />
        {guess !== undefined && guess >= 0 && guess <= 10 && (
          <>
            <Dot at={[x(guess), y(0)]} tone="total" hollow />
            <Label at={[clamp(x(guess), 34, 326), y(0) + 32]} tone="total" small>
              Your guess
            </Label>
          </>
        )}
      </>
    ),
    handles: [
      {
        field: 'start',
        words: `From ${format.money(before, 0)}`,
        axis: 'x',
        place: (from) => [x(from * width), y(height(from * width)) - 8],
        tone: 'principal',
        part: 'before',
      },
    ],
  };
});
