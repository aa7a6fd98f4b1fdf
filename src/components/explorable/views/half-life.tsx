import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-life.ts';
import { Tile } from '../axes.tsx';
import { between, scale, trace } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 9], [14, 346]);
const y = scale([0, 240], [216, 34]);

export default view(model, ({ amounts, multiplier, from, width, before, after }, { format }) => {
  const to = from + width;
  return {
    height: 266,
    picture: (
      <>
        <Line through={trace(between(amounts), [0, 9], x, y)} tone="principal" look="curve" />
        <Block x={[x(from) - 5, x(from) + 5]} y={[y(0), y(before)]} tone="principal" part="before" />
        <Block x={[x(to) - 5, x(to) + 5]} y={[y(0), y(after)]} tone="principal" part="after" />
        <Block x={[x(to) - 5, x(to) + 5]} y={[y(after), y(before)]} tone="loss" look="ghost" part="half" />
        <Line
          through={[
            [x(from), y(before)],
            [x(to), y(before)],
          ]}
          tone="periods"
          look="curve"
          part="count"
        />
        <Label at={[x(from) + 9, y(0) - 10]} anchor="start" tone="principal" strong small part="before">
          {upTo(1, before, format)}
        </Label>
        <Label at={[x(to) - 9, y(0) - 10]} anchor="end" tone="principal" strong small part="after">
          {upTo(1, after, format)}
        </Label>
        <Label at={[356, 12]} anchor="end" tone="principal" small>
          Milligrams in the blood
        </Label>
        <Line
          through={[
            [x(0), y(0)],
            [x(9), y(0)],
          ]}
        />
        {counting(0, 8).map((hour) => {
          const covered = hour >= from && hour < to;
          return (
            <Tile
              x={[x(hour), x(hour + 1)]}
              y={y(0) + 4}
              solid={covered}
              part={covered ? 'multiplier count' : undefined}
            >
              ×{format.number(multiplier, 2).replace(/^0/, '')}
            </Tile>
          );
        })}
        {amounts.map((_, hour) => (
          <Label at={[x(hour), y(0) + 36]} tone="periods" small>
            {hour || 'Hour'}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'start',
        words: `From hour ${from} to hour ${to}`,
        text: format.span(width, 'hour'),
        axis: 'x',
        place: (hour) => [x(hour + width / 2), y(amounts[hour] ?? 0) - 15],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
