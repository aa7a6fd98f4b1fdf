import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/halvings.ts';
import { Ruler, Tile } from '../axes.tsx';
import { FallingCurve } from '../FallingCurve.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [20, 326]);
const y = scale([0, 240], [196, 22]);
const TILES = y(0) + 25;

export default view(model, ({ amounts, count, halfLife, amount, rest, hours }, { format }) => {
  const whole = Math.floor(count);
  const steps = counting(1, whole).map((step) => [
    x(step - 1),
    y(amounts[step - 1] ?? 0),
    y(amounts[step] ?? 0),
    x(step),
  ]);
  return {
    height: 286,
    picture: (
      <>
        <Label at={[360, 12]} anchor="end" tone="principal" small>
          Milligrams in the blood
        </Label>
        <FallingCurve values={amounts} x={x} y={y} />
        <Line
          through={steps.map(([from, top, level]) => `M${from} ${top}V${level}`).join('')}
          tone="loss"
          look="curve"
          part="multiplier"
        />
        <Line
          through={steps.map(([from, , level, to]) => `M${from} ${level}H${to}`).join('')}
          tone="periods"
          look="curve"
          part="count"
        />
        {counting(0, Math.ceil(count) - 1).map((step) => (
          <Label
            at={[x(step), y(amounts[step] ?? 0) - 11]}
            anchor="start"
            tone="principal"
            part={step ? undefined : 'start'}
          >
            {format.number(amounts[step] ?? 0)}
          </Label>
        ))}
        <Line through={`M${x(count)} ${y(amount)}V${y(0)}`} tone="total" look="dashed" />
        <Dot at={[x(count), y(amount)]} tone="total" radius={5} part="end" />
        <Label at={[x(count) + 5, y(amount) - 13]} anchor="start" tone="total" strong part="end">
          {upTo(1, amount, format)}
        </Label>
        <Ruler
          x={x}
          y={y(0)}
          marks={counting(0, 4)}
          tone="periods"
          write={(step) => `${step * halfLife} h`}
        />
        {count > whole && (
          <Tile x={[x(whole), x(count)]} y={TILES} height={24} part="multiplier">
            {count - whole >= 0.5 && `×${format.number(rest, 2)}`}
          </Tile>
        )}
        {counting(1, whole).map((step) => (
          <Tile x={[x(step - 1), x(step)]} y={TILES} height={24} solid part="multiplier">
            ×{format.number(0.5)}
          </Tile>
        ))}
      </>
    ),
    handles: [
      {
        field: 'halvings',
        words: `${hours} hours`,
        text: `${hours} h`,
        axis: 'x',
        place: (step) => [x(step), TILES + 42],
        object: [x(count), y(amount)],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
