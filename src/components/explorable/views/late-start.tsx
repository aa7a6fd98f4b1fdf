import model from '../../../lib/explorables/late-start.ts';
import { Baseline, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { Stack } from '../Stack.tsx';
import { view } from '../view.ts';

const x = scale([0, 6], [34, 338]);
const tall = scale([0, 1000], [0, 130]);
const FLOOR = 278;

export default view(model, ({ owed, blocks, first, payment, stops }, { format }) => {
  const waited = first - 1;
  const top = FLOOR - tall(payment);
  let stacked = 0;
  return {
    height: 322,
    picture: (
      <>
        {owed.map((debt, at) => {
          const now = at === waited;
          const middle = x(at) - 17;
          return (
            <>
              <Block
                x={[middle - 15, middle + 15]}
                y={[FLOOR, FLOOR - tall(debt)]}
                tone="principal"
                look={now ? 'solid' : 'ghost'}
                part={now ? 'debt' : 'waited'}
              />
              <Label at={[middle, FLOOR - tall(debt) - 9]} tone="principal" small strong={now}>
                {format.number(debt, 0)}
              </Label>
            </>
          );
        })}
        {blocks.map((block, index) => {
          const middle = FLOOR - stacked - tall(block) / 2;
          stacked += tall(block);
          const due = x(first + index);
          return (
            <>
              <Line
                through={`M${due} ${top}Q${due} ${Math.min(middle, top) - 14 * index} ${x(waited) + 30} ${middle}`}
                tone="deposits"
                look="dashed"
              />
              <Block x={[due - 15, due + 15]} y={[FLOOR, top]} tone="deposits" look="tile" part="payment" />
              <Label at={[due, FLOOR - 10]} tone="deposits" small bare>
                {format.number(payment, 0)}
              </Label>
            </>
          );
        })}
        <Stack
          values={blocks}
          x={[x(waited), x(waited) + 30]}
          floor={FLOOR}
          tall={tall}
          format={format}
          part={() => 'stack'}
        />
        {/* The debt's level, broken where the stack has its figures. */}
        <Line
          through={`M${x(waited) - 32} ${FLOOR - tall(owed[waited] ?? 0)}h35m24 0h9`}
          tone="total"
          look="dashed"
        />
        <Baseline y={FLOOR} />
        <Years x={x} y={FLOOR + 22} last={6} />
      </>
    ),
    handles: [
      {
        field: 'first',
        words: `The first is at year ${first}`,
        text: String(first),
        object: [x(first), FLOOR - 24],
        axis: 'x',
        place: (at) => [x(at), FLOOR + 22],
        tone: 'periods',
        part: 'waited',
      },
      {
        field: 'payment',
        words: format.sum(payment),
        stops,
        axis: 'y',
        place: (amount) => [x(first + 2), FLOOR - tall(amount)],
        tone: 'deposits',
        part: 'stack',
      },
    ],
  };
});
