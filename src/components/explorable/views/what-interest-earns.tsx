import model from '../../../lib/explorables/what-interest-earns.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 8], [20, 338]);
const tall = scale([0, 4300], [0, 222]);
const sides = (year: number): Point => [x(year) - 16, x(year) + 16];
const [FLOOR, LOWER_FLOOR, YEARS] = [226, 298, 318];

export default view(model, ({ principal, block, ages, whole, columns, year, left }, { format, set }) => {
  const earnedBy = (age: number): number => tall(ages[age]?.interest ?? 0);
  const totals = [
    ['Interest on interest', whole.interestOnInterest, 'interest-on-interest'],
    ['Interest on the principal', whole.simpleInterest, 'interest'],
    ['Principal', principal, 'principal'],
  ] as const;

  const stacks = columns.map((column) => {
    const paid = columns.slice(1, column + 1);
    const blockTop = (number: number): number => FLOOR - tall(principal) - tall(block) * number;
    const earnedTop = (number: number): number =>
      paid.slice(0, number).reduce((top, each) => top - earnedBy(column - each), blockTop(column));
    return (
      <>
        <Block x={sides(column)} y={[FLOOR, blockTop(0)]} tone="principal" look="soft" />
        {paid.map((number) => {
          const chosen = number === year;
          const shared = {
            x: sides(column),
            look: chosen ? 'solid' : 'faint',
            onTap: () => set({ year: String(number) }),
          } as const;
          return (
            <>
              <Block
                {...shared}
                y={[blockTop(number - 1), blockTop(number)]}
                tone="interest"
                part={chosen ? 'block' : undefined}
              />
              <Block
                {...shared}
                y={[earnedTop(number - 1), earnedTop(number)]}
                tone="interest-on-interest"
                part={chosen ? 'earned' : undefined}
              />
            </>
          );
        })}
      </>
    );
  });

  const blockTop = LOWER_FLOOR - tall(block);
  return {
    height: 340,
    picture: (
      <>
        {stacks}
        <Label at={[0, 10]} anchor="start" small>
          After 8 years, to the nearest {format.sum(1)}
        </Label>
        {totals.map(([name, total, tone], row) => (
          <Label at={[0, 29 + row * 18]} anchor="start" tone={tone} strong>
            {name}: {format.money(total, 0)}
          </Label>
        ))}
        <Label at={[0, FLOOR + 17]} anchor="start" small>
          Year {year}’s block and its earnings, lifted out
        </Label>
        {ages.slice(0, left + 1).map(({ amount }, age) => (
          <>
            <Block x={sides(year + age)} y={[LOWER_FLOOR, blockTop]} tone="interest" part="block" />
            <Block
              x={sides(year + age)}
              y={[blockTop, blockTop - earnedBy(age)]}
              tone="interest-on-interest"
              part="earned"
            />
            <Label at={[x(year + age), blockTop - earnedBy(age) - 8]} tone="total" small>
              {format.number(amount, 0)}
            </Label>
          </>
        ))}
        <Line
          through={[
            [0, LOWER_FLOOR],
            [360, LOWER_FLOOR],
          ]}
        />
        {columns.map((column) => (
          <Label at={[x(column), YEARS]} tone={column > year ? 'periods' : 'muted'} small>
            {column || 'Year'}
          </Label>
        ))}
        {left > 0 && (
          <Bracket
            from={[x(year), YEARS + 17]}
            to={[x(8), YEARS + 17]}
            tick={-5}
            tone="periods"
            part="left"
          />
        )}
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: String(year),
        axis: 'x',
        place: (paid) => [x(paid), YEARS],
        tone: 'interest',
        part: 'block',
      },
    ],
  };
});
