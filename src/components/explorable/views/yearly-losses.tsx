import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/yearly-losses.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Blocks, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [24, 326]);
const y = scale([0, 20_000], [236, 22]);
const YEARS = 284;

export default view(model, ({ values, changes, multiplier, straight, years }, { format }) => {
  const last = values.length - 1;
  const sides = (year: number): Point => [x(year) - 23, x(year) + 23];
  return {
    height: 306,
    picture: (
      <>
        <Blocks
          boxes={counting(1, 5).map((fifth) => [sides(0), [y(4000 * (fifth - 1)), y(4000 * fifth)]])}
          tone="principal"
          part="start"
        />
        {counting(1, last).map((year) => {
          const fifth = Number(values[year - 1]) / 5;
          return (
            <g key={year} class={year > 1 ? 'arrives' : undefined}>
              <Blocks
                boxes={counting(1, 4).map((kept) => [sides(year), [y(fifth * (kept - 1)), y(fifth * kept)]])}
                tone="principal"
                look={year === last ? 'solid' : 'soft'}
                part={year === last ? 'end' : undefined}
              />
              <Block x={sides(year)} y={[y(fifth * 4), y(fifth * 5)]} tone="loss" look="ghost" part="lost" />
              <Label at={[x(year), y(fifth * 4.5)]} tone="loss" small bare>
                −{format.number(changes[year - 1]?.abs() ?? 0, 0)}
              </Label>
              <Tile x={[x(year - 0.95), x(year - 0.05)]} y={y(0) + 6} part="multiplier count">
                ×{format.number(multiplier)}
              </Tile>
            </g>
          );
        })}
        {values.map((value, year) => (
          <Label
            at={[x(year), y(Number(values[year - 1] ?? value) * (year ? 0.7 : 0.9))]}
            tone="total"
            reversed={!year || year === last}
            bare
            small
            strong
          >
            {format.number(value, 0)}
          </Label>
        ))}
        <Baseline y={y(0)} />
        <Blocks
          boxes={straight.map((value, year) => [
            [x(year) + 25, x(year) + 32],
            [y(0), y(value)],
          ])}
          tone="fifth"
        />
        <Label at={[358, 12]} anchor="end" tone="fifth">
          The other car loses {format.sum(changes[0]?.abs() ?? 0)} a year,
        </Label>
        <Label at={[358, 29]} anchor="end" tone="fifth" strong>
          and is now worth {format.sum(straight[last] ?? 0)}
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
