import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/yearly-losses.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [24, 326]);
const y = scale([0, 20_000], [236, 22]);
const YEARS = 302;

export default view(model, ({ values, changes, multiplier, straight, years }, { format }) => {
  const last = values.length - 1;
  const sides = (year: number): Point => [x(year) - 23, x(year) + 23];
  return {
    height: 324,
    picture: (
      <>
        <Blocks
          boxes={counting(1, 5).map((fifth) => [sides(0), [y(4000 * (fifth - 1)), y(4000 * fifth)]])}
          tone="principal"
          part="start"
        />
        {counting(1, last).map((year) => {
          const fifth = Number(values[year - 1]) / 5;
          // The newest bar shows the four pieces that were kept. An older one has been cut into fifths again.
          const pieces = year === last ? 4 : 5;
          const size = (fifth * 4) / pieces;
          return (
            <g key={year} class={year > 1 ? 'arrives' : undefined}>
              <Blocks
                boxes={counting(1, pieces).map((piece) => [
                  sides(year),
                  [y(size * (piece - 1)), y(size * piece)],
                ])}
                tone="principal"
                look={year === last ? 'solid' : 'soft'}
                part={year === last ? 'end' : undefined}
              />
              <Block x={sides(year)} y={[y(fifth * 4), y(fifth * 5)]} tone="loss" look="ghost" part="lost" />
              <Label at={[x(year), y(fifth * 4.5)]} tone="loss" small bare>
                −{format.number(changes[year - 1]?.abs() ?? 0, 0)}
              </Label>
              <Tile x={[x(year - 0.95), x(year - 0.05)]} y={y(0) + 24} part="multiplier count">
                ×{format.number(multiplier)}
              </Tile>
            </g>
          );
        })}
        {values.map((value, year) => (
          <Label at={[x(year), y(0) + 12]} tone="principal" small strong>
            {format.number(value, 0)}
          </Label>
        ))}
        <Baseline y={y(0)} />
        <Line
          through={[
            [x(0), y(straight[0] ?? 0)],
            [x(last), y(straight[last] ?? 0)],
          ]}
          tone="total"
          look="dashed"
        />
        {counting(1, last).map((year) => (
          <Dot at={[x(year), y(straight[year] ?? 0)]} tone="total" hollow />
        ))}
        <Label at={[358, 12]} anchor="end" tone="total">
          ○ Losing {format.sum(changes[0]?.abs() ?? 0)} every year
        </Label>
        <Label at={[358, 29]} anchor="end" tone="total" strong>
          would leave {format.sum(straight[last] ?? 0)}
        </Label>
        {counting(0, years).map((year) => (
          <Label at={[x(year), YEARS]} tone={year <= last ? 'periods' : 'muted'} small>
            {year || 'New'}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'year',
        words: format.span(last, 'year'),
        text: String(last),
        axis: 'x',
        place: (year) => [x(year), YEARS],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
