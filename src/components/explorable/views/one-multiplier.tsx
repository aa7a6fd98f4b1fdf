import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-multiplier.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Label, Line } from '../marks.tsx';
import { Pieces } from '../Pieces.tsx';
import { view } from '../view.ts';

const y = scale([0, 1000], [250, 106]);
const [BEFORE, AFTER]: [Point, Point] = [
  [40, 110],
  [130, 200],
];

export default view(model, ({ principal, rate, multiplier, interest, amount }, { format }) => ({
  height: 298,
  picture: (
    <>
      <Line
        through={`M30 ${y(0)}V${y(1600)}${counting(0, 16)
          .map((tenth) => `M30 ${y(tenth * 100)}h${tenth % 5 ? -3 : -6}`)
          .join('')}`}
      />
      {[0.5, 1, 1.5].map((times) => (
        <Label at={[24, y(times * principal)]} anchor="end" tone="rate" small>
          ×{format.number(times)}
        </Label>
      ))}
      <Label at={[0, 6]} anchor="start" tone="rate" small>
        Multiplier
      </Label>
      <Line through={`M30 ${y(amount)}H${AFTER[1]}`} tone="rate" look="dashed" part="multiplier" />
      <Pieces x={BEFORE} y={y} to={principal} each={100} tone="principal" part="start" />
      <Pieces x={AFTER} y={y} to={principal} each={100} tone="principal" soft part="start end" />
      <Pieces x={AFTER} y={y} from={principal} to={amount} each={100} tone="interest" part="change end" />
      <Label at={[210, y(principal) + 8]} anchor="start" tone="interest" strong part="change">
        ↖ Interest: {format.sum(interest)}
      </Label>
      <Label at={[210, y(principal) + 24]} anchor="start" tone="interest" part="change">
        {format.rate(rate)}, which is {upTo(4, rate, format)}
      </Label>
      <Label at={[210, y(400)]} anchor="start" tone="principal" strong part="start">
        Principal: {format.sum(principal)}
      </Label>
      <Label at={[210, y(400) + 16]} anchor="start" tone="principal" part="start">
        100%, which is 1
      </Label>
      {[principal, amount].map((sum, year) => (
        <Label
          at={[75 + year * 90, y(rate.lt(0.15) ? amount : sum) - 10]}
          tone="total"
          strong
          part={year ? 'end' : 'start'}
        >
          {format.sum(sum)}
        </Label>
      ))}
      <Baseline y={y(0)} />
      <Tile x={[76, 164]} y={y(0) + 6} solid part="multiplier">
        ×{upTo(4, multiplier, format)}
      </Tile>
      <Label at={[75, 288]} tone="periods" small>
        Today
      </Label>
      <Label at={[165, 288]} tone="periods" small>
        Year 1
      </Label>
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `${format.rate(rate)}, a multiplier of ${format.number(multiplier)}`,
      text: `+${format.rate(rate)}`,
      object: [165, y(amount) + 14],
      axis: 'y',
      place: (percent) => [240, y(principal * (1 + percent / 100)) - 10],
      tone: 'interest',
      part: 'change',
    },
  ],
}));
