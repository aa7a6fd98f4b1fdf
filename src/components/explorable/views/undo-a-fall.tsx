import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/undo-a-fall.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 100], [8, 352]);

export default view(model, ({ whole, price, gap }, { format }) => {
  const size = Number(price);
  const copies = counting(1, Math.ceil(whole / size) - 1);
  return {
    height: 168,
    picture: (
      <>
        <Label at={[x(0), 10]} anchor="start" tone="total" strong part="old">
          It was {format.sum(whole)}
        </Label>
        <Label at={[x(whole), 10]} anchor="end" tone="loss" strong part="gap">
          It fell by {format.sum(gap)}
        </Label>
        <Bracket from={[x(0), 21]} to={[x(whole), 21]} tone="total" part="old" />
        <Block x={[x(0), x(price)]} y={[30, 66]} tone="principal" part="left" />
        <Block x={[x(price), x(whole)]} y={[30, 66]} tone="loss" look="ghost" part="gap" />
        <Block x={[x(0), x(price)]} y={[104, 140]} tone="principal" part="left" />
        <Label at={[x(size / 2), 122]} reversed small strong>
          {upTo(0, price, format)}
        </Label>
        {copies.map((copy) => {
          const end = Math.min(whole, size * (copy + 1));
          return (
            <>
              <Block x={[x(size * copy), x(end)]} y={[104, 140]} tone="rate" look="soft" part="gap" />
              {end === size * (copy + 1) && size >= 15 && (
                <Label at={[x(size * (copy + 0.5)), 122]} tone="total" small bare>
                  +100%
                </Label>
              )}
            </>
          );
        })}
        <Label at={[x(whole), 154]} anchor="end" tone="rate" small>
          The way back, in lengths of what is left
        </Label>
      </>
    ),
    handles: [
      {
        field: 'price',
        words: format.sum(price),
        axis: 'x',
        place: (left) => [x(left), 82],
        tone: 'principal',
        part: 'left',
      },
    ],
  };
});
