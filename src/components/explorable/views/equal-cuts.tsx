import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-cuts.ts';
import { Ruler, Tile } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { Arrow, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const along = scale([0, 1], [10, 350]);
const years = scale([1, 6], [104, 330]);

export default view(model, ({ factor, count, multiplier }, { format }) => {
  const x: Scale = (value) => along(Math.log(Number(value)) / Math.log(factor));
  return {
    height: 180,
    picture: (
      <>
        <Tile x={[x(1), x(factor)]} y={4} height={28} tone="total" part="factor">
          ×{factor}, the whole factor
        </Tile>
        {counting(1, count).map((tile) => (
          <Tile
            x={[along((tile - 1) / count), along(tile / count)]}
            y={38}
            height={36}
            solid
            part={tile === 1 ? 'piece count' : 'count'}
          >
            ×{upTo(3, multiplier, format)}
          </Tile>
        ))}
        <Ruler
          x={x}
          y={86}
          marks={counting(1, factor)}
          ticks={counting(2, 16).map((half) => half / 2)}
          tone="total"
        />
        <Arrow from={[x(multiplier), 70]} to={[x(multiplier), 85]} tone="rate" part="piece" />
        <Label at={[10, 148]} anchor="start" tone="periods" strong>
          Years
        </Label>
        <Line
          through={[
            [years(1), 148],
            [years(6), 148],
          ]}
          look="grid"
        />
        {counting(1, 6).map((year) => (
          <Label at={[years(year), 148]} tone="periods" small>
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
        place: (year) => [years(year), 148],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
