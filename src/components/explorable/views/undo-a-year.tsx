import model from '../../../lib/explorables/undo-a-year.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 7800], [2, 358]);
const TARGET: Point = [24, 56];
const TRY: Point = [68, 116];

export default view(model, ({ start, interest, amount, target, takenOff, off }, { format }) => ({
  height: 164,
  picture: (
    <>
      <Label at={[x(target), 11]} anchor="end" tone="total" strong>
        Target: {format.sum(target)}
      </Label>
      <Block x={[x(0), x(takenOff)]} y={TARGET} look="soft" />
      <Block x={[x(takenOff), x(target)]} y={TARGET} tone="loss" look="ghost" />
      <Label at={[x(Number(takenOff) / 2), 40]} tone="total" bare small>
        First try, 20% off the target: {format.sum(takenOff)}
      </Label>
      <Label at={[(x(takenOff) + x(target)) / 2, 40]} tone="loss" bare small>
        {format.number(off)}
      </Label>
      <Block x={[x(0), x(start)]} y={TRY} tone="principal" part="start end" />
      <Block x={[x(start), x(amount)]} y={TRY} tone="interest" part="multiplier end" />
      <Label at={[x(Number(start) / 2), 92]} reversed strong>
        Last year: {format.sum(start)}
      </Label>
      <Label at={[(x(start) + x(amount)) / 2, 92]} reversed small>
        +{format.number(interest, 0)}
      </Label>
      <Line
        through={`M${x(target)} 20V${TRY[0] + 14}M${x(target)} ${TRY[1] - 14}v22`}
        tone="total"
        look={amount.eq(target) ? 'curve' : 'dashed'}
      />
    </>
  ),
  handles: [
    {
      field: 'start',
      words: format.sum(start),
      axis: 'x',
      place: (sum) => [x(sum), TRY[1] + 18],
      object: [x(start), 92],
      tone: 'principal',
      part: 'start',
    },
  ],
}));
