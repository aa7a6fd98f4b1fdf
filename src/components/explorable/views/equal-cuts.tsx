import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-cuts.ts';
import { Ruler, Tile } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { Arrow, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const along = scale([0, Math.log(3)], [10, 330]);
const x: Scale = (value) => along(Math.log(Number(value)));
const years = scale([2, 6], [104, 330]);

export default view(model, ({ factor, count, multiplier }, { format }) => {
  const edge = (tiles: number): number => along(Math.log(Number(multiplier)) * tiles);
  return {
    height: 178,
    picture: (
      <>
        <Tile x={[x(1), x(factor)]} y={8} height={28} tone="second" part="factor">
          ×{upTo(2, factor, format)} in all
        </Tile>
        {counting(1, count).map((tile) => (
          <Tile
            x={[edge(tile - 1), edge(tile)]}
            y={42}
            height={34}
            solid
            part={tile === 1 ? 'piece count' : 'count'}
          >
            {edge(1) - edge(0) > 50 && `×${upTo(edge(1) - edge(0) > 62 ? 4 : 3, multiplier, format)}`}
          </Tile>
        ))}
        <Ruler
          x={x}
          y={92}
          marks={[1, 1.2, 1.5, 2, 2.5, 3]}
          ticks={counting(10, 30).map((tenth) => tenth / 10)}
          tone="total"
          write={format.number}
        />
        <Arrow from={[x(multiplier), 72]} to={[x(multiplier), 91]} tone="rate" part="piece" />
        <Label at={[10, 150]} anchor="start" tone="periods" strong>
          Years
        </Label>
        <Line
          through={[
            [years(2), 150],
            [years(6), 150],
          ]}
          look="grid"
        />
        {counting(2, 6).map((year) => (
          <Label at={[years(year), 150]} tone="periods" small>
            {year}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(count, 'year'),
        text: String(count),
        axis: 'x',
        place: (year) => [years(year), 150],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'factor',
        words: format.number(factor),
        axis: 'x',
        place: (whole) => [x(whole) + 13, 22],
        tone: 'second',
        part: 'factor',
      },
    ],
  };
});
