import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/what-interest-earns.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [28, 332]);
const tall = scale([0, 2500], [0, 190]);
const sides = (year: number): Point => [x(year) - 24, x(year) + 24];
const [FLOOR, LOWER_FLOOR, YEARS] = [208, 284, 304];

export default view(model, ({ principal, block, balances, lifted, year }, { format, set }) => {
  const blockTop = (count: number): number => FLOOR - tall(principal) - tall(block) * count;
  const liftedTop = LOWER_FLOOR - tall(block);
  const last = (index: number, list: readonly unknown[], name: string): string | undefined =>
    index === list.length - 1 ? name : undefined;
  return {
    height: 326,
    picture: (
      <>
        {balances.map(({ amount, interestOnInterest }, column) => (
          <>
            <Block
              x={sides(column)}
              y={[FLOOR, blockTop(0)]}
              tone="principal"
              look={column ? 'soft' : 'solid'}
            />
            {counting(1, column).map((paid) => (
              <Block
                x={sides(column)}
                y={[blockTop(paid - 1), blockTop(paid)]}
                tone="interest"
                look={paid === year ? 'solid' : 'soft'}
                part={paid === year ? 'block' : undefined}
                onTap={() => set({ year: String(paid) })}
              />
            ))}
            <Block
              x={sides(column)}
              y={[blockTop(column), blockTop(column) - tall(interestOnInterest)]}
              tone="interest-on-interest"
            />
            <Label at={[x(column), FLOOR - tall(amount) - 8]} tone="total" small>
              {digits(amount, format)}
            </Label>
          </>
        ))}
        <Label at={[x(4) + 22, 16]} anchor="end" tone="interest-on-interest" strong>
          Interest on interest
        </Label>
        <Line
          through={[
            [x(4) + 25, 19],
            [x(5) - 24, 32],
          ]}
          tone="interest-on-interest"
        />
        <Label at={[0, 62]} anchor="start" tone="interest" strong part="block">
          One {format.sum(block)} block a year
        </Label>
        <Line
          through={[
            [x(1) - 36, 72],
            [x(1) - 24, blockTop(0.6)],
          ]}
          tone="interest"
        />
        <Label at={[0, FLOOR + 16]} anchor="start" small>
          Year {year}’s block and its own earnings, lifted out
        </Label>
        {lifted.map(({ amount, interest }, age) => (
          <>
            <Block x={sides(year + age)} y={[LOWER_FLOOR, liftedTop]} tone="interest" part="block" />
            <Block
              x={sides(year + age)}
              y={[liftedTop, liftedTop - tall(interest)]}
              tone="interest-on-interest"
              part={last(age, lifted, 'earned')}
            />
            <Label
              at={[x(year + age), liftedTop - tall(interest) - 8]}
              tone="total"
              small
              part={last(age, lifted, 'grown')}
            >
              {digits(amount, format)}
            </Label>
          </>
        ))}
        <Baseline y={LOWER_FLOOR} />
        {balances.map((_, column) => (
          <Label at={[x(column), YEARS]} tone="periods" small part={column > year ? 'left' : undefined}>
            {yearMark(column)}
          </Label>
        ))}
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
