import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/doubling-tiles.ts';
import { Ruler } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

/** Places a distance along the ruler. */
const along = scale([0, Math.log(3.1)], [16, 344]);
const x: Scale = (value) => along(Math.log(Number(value)));
const [SAMPLE, ROW, RULER, TAPE] = [26, 116, 152, 206];

export default view(model, ({ rate, multiplier, width, distanceToTwo, count, most, reached }, { format }) => {
  const edge = (tiles: number): number => along(Number(width) * tiles);
  return {
    height: 254,
    picture: (
      <>
        <Label at={[x(1), 10]} anchor="start" tone="rate" strong part="multiplier">
          One year’s tile: ×{format.number(multiplier)}
        </Label>
        <Block x={[x(1), edge(1)]} y={[SAMPLE, SAMPLE + 32]} tone="rate" part="width multiplier" />
        <Label at={[356, SAMPLE + 16]} anchor="end" tone="rate" part="width">
          Width: ln {format.number(multiplier)} ≈ {format.number(width, 3)}
        </Label>
        {counting(1, count).map((tile) => (
          <Block
            x={[edge(tile - 1), edge(tile)]}
            y={[ROW, RULER - 4]}
            tone="rate"
            look={tile % 2 ? 'solid' : 'soft'}
            part={count < 30 ? 'count length' : undefined}
          />
        ))}
        <Line
          through={[
            [x(2), ROW - 8],
            [x(2), TAPE],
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
          marks={[1, 1.5, 2, 2.5, 3]}
          ticks={counting(10, 31).map((tenth) => tenth / 10)}
          tone="total"
          write={(mark) => `×${format.number(mark)}`}
        />
        <Line
          through={[
            [along(0), TAPE],
            [x(2), TAPE],
          ]}
          tone="second"
          look="curve"
          part="distance"
        />
        <Label at={[x(2) - 5, TAPE - 11]} anchor="end" tone="second" strong part="distance">
          ln 2 ≈ {format.number(distanceToTwo, 3)}
        </Label>
        <Ruler
          x={along}
          y={TAPE}
          marks={[0, 0.2, 0.4, 0.6, 0.8, 1]}
          ticks={counting(0, 11).map((tenth) => tenth / 10)}
          tone="second"
          write={format.number}
        />
        <Label at={[along(0) - 4, TAPE + 36]} anchor="start" tone="second" small>
          A tape measure: the distance from ×1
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
        // The row is laid again, as near to 2 as the new tiles come.
        sets: (percent) => ({
          rate: String(percent),
          tiles: String(Math.round(Math.LN2 / Math.log1p(percent / 100))),
        }),
        tone: 'rate',
        part: 'width',
      },
    ],
  };
});
