import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/halvings.ts';
import { Ruler, Tile } from '../axes.tsx';
import { FallingCurve } from '../FallingCurve.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const clock = scale([0, 24], [14, 320]);
const y = scale([0, 320], [232, 22]);
const TILES = y(0) + 25;

export default view(model, ({ amounts, count, hours, stops, day, left, amount }, { format }) => {
  const x = scale([0, count], [clock(0), clock(day)]);
  const level = (step: number): number => y(amounts[step] ?? 0);
  const steps = counting(1, Math.floor(count));
  return {
    height: TILES + 28,
    picture: (
      <>
        <Label at={[360, 12]} anchor="end" tone="principal" small>
          Milligrams in the blood
        </Label>
        <FallingCurve values={amounts} until={count} x={x} y={y} />
        <Line
          through={steps.map((step) => `M${x(step - 1)} ${level(step - 1)}V${level(step)}`).join('')}
          tone="loss"
          look="curve"
          part="multiplier"
        />
        <Line
          through={steps.map((step) => `M${x(step - 1)} ${level(step)}H${x(step)}`).join('')}
          tone="periods"
          look="curve"
          part="count"
        />
        {counting(0, Math.ceil(count) - 1).map((step) => (
          <Label
            at={[x(step) + (step === 1 ? 34 : 2), level(step) - 11]}
            anchor="start"
            tone="principal"
            part={step ? undefined : 'start'}
          >
            {format.number(amounts[step] ?? 0)}
          </Label>
        ))}
        <Dot at={[clock(day), y(amount)]} tone="total" radius={5} part="end" />
        <Label at={[clock(day), y(amount) - (count > 1 ? 14 : 46)]} tone="total" strong part="end">
          {left}
        </Label>
        <Ruler
          x={clock}
          y={y(0)}
          marks={[0, ...stops]}
          tone="periods"
          write={(hour) => (hour % day ? String(hour) : `${hour} h`)}
        />
        {steps.map((step) => (
          <Tile x={[x(step - 1), x(step)]} y={TILES} height={24} tone="second" solid part="multiplier">
            ×{format.number(0.5)}
          </Tile>
        ))}
        {count % 1 > 0 && (
          <Tile x={[x(steps.length), x(count)]} y={TILES} height={24} tone="second" part="multiplier">
            {count % 1 > 0.3 && 'Part of one'}
          </Tile>
        )}
      </>
    ),
    handles: [
      {
        field: 'hours',
        stops,
        words: `A half-life of ${hours} hours`,
        text: `${format.number(hours)} h`,
        axis: 'x',
        place: (each) => [clock(each), level(1) - 21],
        object: [clock(hours), level(1)],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
