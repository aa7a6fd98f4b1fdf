import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/mean-square.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line, Power } from '../marks.tsx';
import { SwingSquare } from '../SwingSquare.tsx';
import { view } from '../view.ts';

const x = scale([0, 1], [4, 154]);
const y = scale([0, 1], [200, 50]);
const money = scale([0, 1210], [y(0), y(1.1)]);
const BAR: Point = [266, 312];

export default view(model, ({ side, swing, amount, principal, steady }, { format }) => ({
  height: 248,
  picture: (
    <>
      <Label at={[x(0), 20]} anchor="start" tone="total" strong part="square">
        Two steady years: {format.number(side)} by {format.number(side)}
      </Label>
      <SwingSquare side={Number(side)} swing={Number(swing)} moved={1} x={x} y={y} />
      {swing.gte(0.2) && (
        <Label
          at={[x(1.1 - Number(swing) / 2), y(1.1 - Number(swing) / 2)]}
          tone="loss"
          small
          bare
          part="hole"
        >
          {upTo(2, swing, format)}
          <Power>2</Power>
        </Label>
      )}
      <Block x={BAR} y={[money(0), money(amount)]} tone="principal" part="factor" />
      <Block x={BAR} y={[money(amount), money(steady)]} tone="loss" look="faint" part="hole" />
      <Label at={[289, money(steady) - 10]} tone="total" small part="square">
        {format.sum(steady)}
      </Label>
      <Label at={[289, money(0) + 13]} tone="principal" strong part="factor">
        {format.money(amount, 0)}
      </Label>
      <Line through={`M${BAR[0] - 8} ${money(principal)}H358`} tone="total" look="dashed" />
      <Label at={[358, money(principal) + 10]} anchor="end" tone="total" small>
        {format.sum(principal)}
      </Label>
      <Label at={[358, money(principal) + 24]} anchor="end" tone="total" small>
        put in
      </Label>
    </>
  ),
  handles: [
    {
      field: 'swing',
      words: `${format.rate(swing)} either side of the mean`,
      text: `±${format.rate(swing)}`,
      axis: 'x',
      place: (percent) => [x(1.1 + percent / 100) - 16, y(0) + 24],
      tone: 'rate',
      part: 'hole',
    },
  ],
}));
