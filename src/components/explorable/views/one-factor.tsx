import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-factor.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 1037], [76, 358]);
/** The top of each year's row. */
const y = scale([0, 4], [28, 236]);
const THICK = 26;

export default view(model, ({ pieces, amount, principal, multiplier, factor, count }, { format }) => {
  const many = Number(principal) / Number(pieces[0]);
  const sides = (year: number, index: number): Point => [
    x(index * Number(pieces[year])) + 0.5,
    x(Math.min(index + 1, many) * Number(pieces[year])) - 0.5,
  ];
  const under = (year: number): number => y(year) + THICK;
  return {
    height: 318,
    picture: (
      <>
        <Label at={[x(0), 12]} anchor="start" tone="principal" strong part="start">
          Principal, P: {format.sum(principal)}
        </Label>
        {counting(1, count).map((year) => (
          <Tile x={[6, 62]} y={under(year - 1) + 3} height={20} solid part="multiplier count">
            ×{format.number(multiplier)}
          </Tile>
        ))}
        {counting(0, count).map((year) =>
          counting(0, Math.ceil(many) - 1).map((index) => {
            const [left, right] = sides(year, index);
            const [fromLeft, fromRight] = sides(Math.max(0, year - 1), index);
            return (
              <>
                {year > 0 && (
                  <Area
                    within={[
                      [fromLeft, under(year - 1)],
                      [fromRight, under(year - 1)],
                      [right, y(year)],
                      [left, y(year)],
                    ]}
                    tone="rate"
                    part="factor"
                  />
                )}
                <Block
                  x={[left, right]}
                  y={[y(year), under(year)]}
                  tone="principal"
                  look={year ? 'soft' : 'solid'}
                  part={year === count ? 'end' : year ? undefined : 'start'}
                />
                {index + 1 <= many && (
                  <Label
                    at={[(left + right) / 2, y(year) + THICK / 2]}
                    tone="total"
                    reversed={!year}
                    bare
                    small
                  >
                    {digits(pieces[year] ?? 0, format)}
                  </Label>
                )}
              </>
            );
          }),
        )}
        <Label at={[x(0), under(count) + 14]} anchor="start" tone="total" strong part="end">
          Amount, A: {format.sum(amount)}
        </Label>
        <Line through={`M5 ${under(0) + 13}H1V${under(count) + 40}H5`} tone="rate" part="factor" />
        <Tile x={[6, 70]} y={under(count) + 28} height={24} solid part="factor">
          ×{format.number(factor)}
        </Tile>
        <Label at={[x(0), under(count) + 40]} anchor="start" tone="rate" part="factor">
          The tiles above, multiplied together
        </Label>
      </>
    ),
    handles: [
      {
        field: 'joined',
        words: format.span(count, 'year'),
        text: `n = ${count}`,
        axis: 'y',
        backwards: true,
        place: (years) => [34, y(years) + THICK / 2 + 3],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'principal',
        words: format.sum(principal),
        axis: 'x',
        place: (sum) => [x(sum) + 17, y(0) + THICK / 2],
        tone: 'principal',
        part: 'start',
      },
    ],
  };
});
