import model from '../../../lib/explorables/stack-of-payments.ts';
import { Baseline, Tile, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Glide, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [44, 316]);
const tall = scale([0, 2440], [0, 250]);
const [FLOOR, HALF] = [254, 40];
const FIELDS = ['first', 'second', 'third'];

export default view(model, ({ blocks, payment, multiplier }, { format }) => {
  const placed = blocks.map((block, index) => ({
    ...block,
    base:
      FLOOR -
      blocks
        .slice(index + 1)
        .reduce((all, { date, value }) => all + (date === block.date ? tall(value) : 0), 0),
  }));
  return {
    height: 302,
    picture: (
      <>
        {placed.map(({ due }) => (
          <>
            <Block
              x={[x(due) - HALF, x(due) + HALF]}
              y={[FLOOR, FLOOR - tall(payment)]}
              tone="deposits"
              look="ghost"
            />
            <Tile x={[x(due - 0.85), x(due - 0.15)]} y={FLOOR + 6}>
              ← ÷{format.number(multiplier)}
            </Tile>
          </>
        ))}
        {placed.map(({ due, date, value, base }) => (
          <Glide key={due} by={[x(date), base]}>
            <Block x={[-HALF, HALF]} y={[0, -tall(value)]} tone="deposits" look="soft" part="total" />
            <Label at={[0, 10 - tall(value)]} tone="total" small bare>
              Year {due}’s
            </Label>
          </Glide>
        ))}
        <Baseline y={FLOOR} />
        <Years x={x} y={FLOOR + 38} last={3} />
      </>
    ),
    handles: placed.map(({ due, date, value, base }) => ({
      field: FIELDS[due - 1] ?? '',
      words: `${format.sum(value)}, ${date ? `at year ${date}` : 'today'}`,
      text: format.number(value),
      axis: 'x',
      place: (year) => [x(year), base - tall(value) / 2 + 8],
      tone: 'deposits',
    })),
  };
});
