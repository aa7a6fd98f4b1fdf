import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/mean-square.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line, Power } from '../marks.tsx';
import { SwingSquare } from '../SwingSquare.tsx';
import { view } from '../view.ts';

const x = scale([0, 1], [66, 212]);
const y = scale([0, 1], [246, 100]);

export default view(model, ({ good, bad, mean, side, swing, wide, tall }, { format }) => {
  const corner = Number(side) - Number(swing) / 2;
  const percent = (rate: Decimal): string => `${rate.gt(0) ? '+' : ''}${format.rate(rate)}`;
  return {
    height: 292,
    picture: (
      <>
        <Label at={[x(0), y(side) - 12]} anchor="start" tone="total" strong part="square">
          The mean, {percent(mean)}, twice: {upTo(3, side, format)} by {upTo(3, side, format)}
        </Label>
        <SwingSquare side={Number(side)} swing={Number(swing)} moved={0} x={x} y={y} />
        <Block x={[x(0), x(tall)]} y={[y(tall), y(side)]} tone="interest" look="soft" part="wide" />
        {swing.gte(0.2) && (
          <>
            <Label at={[x(Number(tall) / 2), y(corner)]} tone="total" small bare>
              Its copy
            </Label>
            <Bracket from={[x(side) + 7, y(tall) - 2]} to={[x(side) + 7, y(side)]} tick={-4} tone="rate" />
            <Label at={[x(side) + 11, y(corner)]} anchor="start" tone="rate" small>
              Swing {upTo(3, swing, format)}
            </Label>
          </>
        )}
        <Line through={`M${x(0)} ${y(1)}H${x(1)}V${y(0)}`} tone="total" look="dashed" />
        <Label at={[x(0) + 4, y(0) - 9]} anchor="start" tone="total" small bare>
          Dashed: what you put in
        </Label>
        <Line
          through={`M${x(0)} ${y(0)}V${y(tall)}H${x(wide)}V${y(0)}Z`}
          tone="principal"
          look="curve"
          part="factor"
        />
        <Label at={[x(Number(side) / 2), y(Number(tall) / 2)]} tone="total" bare small>
          Outline: {upTo(3, wide, format)} by {upTo(3, tall, format)}
        </Label>
        {swing.gte(0.3) && (
          <Label at={[x(corner), y(corner)]} tone="loss" small bare part="hole">
            {upTo(3, swing, format)}
            <Power>2</Power>
          </Label>
        )}
      </>
    ),
    handles: [
      {
        field: 'good',
        words: percent(good),
        text: percent(good),
        axis: 'x',
        place: (rate) => [x(1 + rate / 100) - 4, y(0) + 22],
        object: [x(wide), y(Number(tall) / 2)],
        tone: 'interest',
        part: 'wide',
      },
      {
        field: 'bad',
        words: percent(bad),
        text: percent(bad),
        axis: 'y',
        place: (rate) => [31, y(1 + rate / 100)],
        tone: 'principal',
        part: 'tall',
      },
    ],
  };
});
