import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/doubling-tiles.ts';
import { Ruler } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

/** Places a distance along the ruler. */
const along = scale([0, Math.log(4.25)], [12, 352]);
const x: Scale = (value) => along(Math.log(Number(value)));
const [SAMPLE, ROW, RULER] = [26, 124, 160];

export default view(model, ({ rate, multiplier, width, distanceToTwo, count, most, reached }, { format }) => {
  const edge = (tiles: number): number => along(Number(width) * tiles);
  return {
    height: 226,
    picture: (
      <>
        <Label at={[x(1), 10]} anchor="start" tone="rate" strong part="multiplier">
          One year’s tile: ×{format.number(multiplier)}
        </Label>
        <Block x={[x(1), edge(1)]} y={[SAMPLE, SAMPLE + 32]} tone="rate" part="width multiplier" />
        <Label at={[360, SAMPLE + 16]} anchor="end" tone="rate" part="width">
          width: ln {format.number(multiplier)} ≈ {format.number(width, 3)}
        </Label>
        {counting(1, count).map((tile) => (
          <Block
            x={[edge(tile - 1), edge(tile)]}
            y={[ROW, RULER - 4]}
            tone="rate"
            look={tile % 2 ? 'solid' : 'soft'}
            part="count length"
          />
        ))}
        <Line
          through={[
            [x(2), ROW - 8],
            [x(2), RULER + 6],
          ]}
          tone="total"
          look="dashed"
        />
        <Line
          through={[
            [x(reached), ROW - 16],
            [x(reached), RULER],
          ]}
          tone="periods"
          part="reached"
        />
        <Ruler
          x={x}
          y={RULER}
          marks={[1, 1.5, 2, 3, 4]}
          ticks={counting(10, 42).map((tenth) => tenth / 10)}
          tone="total"
          write={format.number}
        />
        <Bracket from={[x(1), RULER + 34]} to={[x(2), RULER + 34]} tick={-6} tone="total" part="distance" />
        <Label at={[x(1), RULER + 48]} anchor="start" tone="total" part="distance">
          length: ln 2 ≈ {format.number(distanceToTwo, 3)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'tiles',
        value: count,
        range: [1, most, 1],
        words: format.span(count, 'tile'),
        text: String(count),
        axis: 'x',
        place: (tiles) => [edge(tiles), ROW - 24],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        axis: 'x',
        place: (percent) => [x(1 + percent / 100) + 15, SAMPLE + 16],
        tone: 'rate',
        part: 'width',
      },
    ],
  };
});
