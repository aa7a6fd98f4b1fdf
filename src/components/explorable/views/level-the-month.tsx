import model from '../../../lib/explorables/level-the-month.ts';
import { Ruler } from '../axes.tsx';
import { BalanceSteps } from '../balance-steps.tsx';
import { scale } from '../geometry.ts';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 30], [22, 302]);
const y = scale([0, 1000], [262, 24]);

export default view(model, ({ stretches, level }, { format }) => {
  const steps = { x, y, level: Number(level) };
  return {
    height: 288,
    picture: (
      <>
        <BalanceSteps stretches={stretches} x={x} y={y} part="area" />
        <BalanceSteps
          {...steps}
          stretches={stretches.filter(({ balance }) => balance.gt(level))}
          look="solid"
          part="area"
        />
        <BalanceSteps
          {...steps}
          stretches={stretches.filter(({ balance }) => balance.lt(level))}
          tone="total"
          look="ghost"
          part="under"
        />
        <Line through={`M${x(0)} ${y(level)}H${x(30) + 14}`} tone="total" look="curve" part="level" />
        <Label at={[x(0), y(level) - 11]} anchor="start" tone="total" strong part="level">
          Level {format.sum(level)}
        </Label>
        {stretches.map(({ from, to, balance }) => (
          <>
            <Label at={[x(from ? (from + to) / 2 : to - 3), y(balance) - 10]} tone="principal" strong>
              {format.sum(balance)}
            </Label>
            <Label at={[x((from + to) / 2), y(0) - 11]} tone="total" small bare>
              {format.span(to - from, 'day')}
            </Label>
          </>
        ))}
        <Ruler x={x} y={y(0)} marks={[0, 10, 20, 30]} tone="periods" write={(at) => `Day ${at}`} />
      </>
    ),
    handles: [
      {
        field: 'level',
        words: format.sum(level),
        object: [x(9), y(level)],
        axis: 'y',
        place: (sum) => [x(30) + 30, y(sum)],
        tone: 'total',
        part: 'level',
      },
    ],
  };
});
