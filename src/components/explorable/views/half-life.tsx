import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-life.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 9], [20, 340]);
const y = scale([0, 1000], [236, 70]);
const BRACKET = 304;

export default view(model, ({ values, multiplier, from, count, before, loss }, { format }) => {
  const to = from + count;
  const half = (y(before) + y(0)) / 2;
  return {
    height: 328,
    picture: (
      <>
        {values.map((value, year) => {
          const name = year === from ? 'before' : year === to ? 'after' : undefined;
          return (
            <>
              <Block
                x={[x(year) - 13, x(year) + 13]}
                y={[y(0), y(value)]}
                tone="principal"
                look={name ? 'solid' : 'faint'}
                part={name}
              />
              {name && (
                <Label at={[x(year), y(value) - 10]} tone="principal" strong small part={name}>
                  {format.number(value, 0)}
                </Label>
              )}
              <Label at={[x(year), y(0) + 37]} tone="periods" small>
                {year || 'Year'}
              </Label>
            </>
          );
        })}
        <Line
          through={[
            [x(from) - 13, half],
            [360, half],
          ]}
          tone="loss"
          look="dashed"
        />
        <Label at={[360, half - 26]} anchor="end" tone="loss" small>
          Half of {format.number(before, 0)}
        </Label>
        <Line
          through={[
            [352, half - 18],
            [352, half],
          ]}
          tone="loss"
        />
        <Line
          through={[
            [0, y(0)],
            [360, y(0)],
          ]}
        />
        {counting(0, 8).map((year) => {
          const covered = year >= from && year < to;
          return (
            <Tile
              x={[x(year), x(year + 1)]}
              y={y(0) + 5}
              solid={covered}
              part={covered ? 'multiplier count share' : undefined}
            >
              ×{format.number(multiplier)}
            </Tile>
          );
        })}
        <Bracket from={[x(from), BRACKET]} to={[x(to), BRACKET]} tick={-20} tone="periods" part="count" />
      </>
    ),
    handles: [
      {
        field: 'width',
        words: format.span(count, 'year'),
        axis: 'x',
        place: (years) => [x(from + years) + 6, BRACKET],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'start',
        words: `Year ${from}`,
        axis: 'x',
        place: (year) => [x(year) - 4, BRACKET],
        tone: 'principal',
        part: 'before',
      },
    ],
    switches: ['13', '20', '30'].map((percent, index) => ({
      text: `Loses ${percent}%`,
      at: [64 + index * 116, 22],
      width: 108,
      sets: { loss: percent },
      pressed: percent === loss,
      tone: 'rate',
    })),
  };
});
