import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-life.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 9], [22, 336]);
const y = scale([0, 20_000], [226, 70]);
const JOINED = y(0) + 29;

export default view(model, ({ values, multiplier, share, from, count, before, loss, halved }, { format }) => {
  const to = from + count;
  const half = (y(before) + y(0)) / 2;
  return {
    height: 342,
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
                <Label
                  at={[
                    x(year) + (year === to && count === 1 ? 7 : 0),
                    y(value) - (year === from && count === 1 ? 17 : 9),
                  ]}
                  tone="principal"
                  strong
                  small
                  part={name}
                >
                  {format.number(value, 0)}
                </Label>
              )}
              <Label at={[x(year), 332]} tone="periods" small>
                {year || 'Year'}
              </Label>
            </>
          );
        })}
        {halved && (
          <>
            <Line
              through={[
                [x(from) - 13, half],
                [x(to) + 13, half],
              ]}
              tone="total"
              look="dashed"
            />
            <Label at={[x(from) + 17, half - 8]} anchor="start" tone="total" small>
              half
            </Label>
          </>
        )}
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
              tone={covered ? 'rate' : 'muted'}
              part={covered ? 'multiplier count' : undefined}
            >
              ×{format.number(multiplier)}
            </Tile>
          );
        })}
        <Tile x={[x(from), x(to)]} y={JOINED} height={26} solid part="share">
          ×{upTo(3, share, format)}
        </Tile>
        {[from, to].map((year) => (
          <Line
            through={[
              [x(year), JOINED],
              [x(year), 300],
            ]}
            tone="rate"
          />
        ))}
      </>
    ),
    handles: [
      {
        field: 'width',
        range: [1, Math.min(6, 9 - from), 1],
        words: format.span(count, 'year'),
        axis: 'x',
        place: (years) => [x(from + years) + 5, 302],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'start',
        range: [0, 9 - count, 1],
        words: `Year ${from}`,
        axis: 'x',
        place: (year) => [x(year) - 5, 302],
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
