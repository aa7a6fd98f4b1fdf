import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-factor.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Blocks, Label, Power } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [28, 330]);
const y = scale([0, 1037], [262, 22]);
const sides = (year: number): Point => [x(year) - 25, x(year) + 25];
const YEARS = 338;

export default view(
  model,
  ({ pieces, amount, principal, multiplier, factor, count, letters }, { format }) => {
    const many = Number(principal) / Number(pieces[0]);
    const level = (year: number, piece: number): number => y(Math.min(piece, many) * Number(pieces[year]));
    /** The top of what a piece started as. */
    const own = (year: number, piece: number): number =>
      level(year, piece - 1) + level(0, piece) - level(0, piece - 1);
    return {
      height: YEARS + 20,
      picture: (
        <>
          {counting(0, count).map((year) => (
            <>
              {counting(1, year ? Math.ceil(many) : 0).map((piece) => (
                <Area
                  within={[
                    [sides(year - 1)[1], level(year - 1, piece - 1) - 1],
                    [sides(year)[0], level(year, piece - 1) - 1],
                    [sides(year)[0], level(year, piece) + 1],
                    [sides(year - 1)[1], level(year - 1, piece) + 1],
                  ]}
                  tone="rate"
                  part="factor"
                />
              ))}
              {(['principal', 'interest'] as const).map((tone) => (
                <Blocks
                  boxes={counting(1, Math.ceil(many)).map((piece) => [
                    sides(year),
                    [own(year, piece), level(year, tone === 'interest' ? piece : piece - 1)],
                  ])}
                  tone={tone}
                  look={year ? 'soft' : 'solid'}
                  part={year === count ? 'end' : year ? undefined : 'start'}
                />
              ))}
              {counting(1, Math.floor(many)).map((piece) => (
                <Label at={[x(year), level(year, piece - 0.5)]} tone="total" reversed={!year} bare small>
                  {digits(pieces[year] ?? 0, format)}
                </Label>
              ))}
              {year > 0 && (
                <Tile x={[x(year - 0.98), x(year - 0.02)]} y={y(0) + 6} part="multiplier count">
                  ×{letters ? '(1 + i)' : format.number(multiplier)}
                </Tile>
              )}
            </>
          ))}
          <Label at={[Math.min(x(count), 322), y(amount) - 11]} tone="total" strong part="end">
            {letters ? 'A' : format.sum(amount)}
          </Label>
          <Baseline y={y(0)} />
          <Tile x={[x(0.02), x(count - 0.02)]} y={y(0) + 29} height={23} solid part="factor">
            {count > 1 && 'Together: '}×{letters ? '(1 + i)' : format.number(factor)}
            {letters && <Power>n</Power>}
          </Tile>
          {counting(0, 4).map((year) => (
            <Label at={[x(year), YEARS]} tone="periods" small>
              {yearMark(year)}
            </Label>
          ))}
        </>
      ),
      handles: [
        {
          field: 'joined',
          words: format.span(count, 'year'),
          text: letters ? 'n' : String(count),
          axis: 'x',
          place: (years) => [x(years), YEARS],
          tone: 'periods',
          part: 'count',
        },
        {
          field: 'principal',
          words: format.sum(principal),
          text: letters ? 'P' : format.sum(principal),
          axis: 'y',
          place: (sum) => [x(0) + 4, y(sum) - 17],
          tone: 'principal',
          part: 'start',
        },
      ],
      switches: ['Numbers', 'Letters'].map((text, index) => ({
        text,
        at: [48 + index * 98, 24],
        width: 92,
        sets: { names: text.toLowerCase() },
        pressed: letters === (index === 1),
      })),
    };
  },
);
