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
    height: 314,
    picture: (
      <>
        <Label at={[x(0), y(side) - 12]} anchor="start" tone="total" strong part="square">
          The mean, {percent(mean)}, twice: {upTo(3, side, format)} by {upTo(3, side, format)}
        </Label>
        <SwingSquare side={Number(side)} swing={Number(swing)} moved={0} x={x} y={y} />
        <Block x={[x(0), x(tall)]} y={[y(tall), y(side)]} tone="interest" look="soft" part="wide" />
        <Line
          through={`M${x(0)} ${y(0)}V${y(side)}H${x(side)}V${y(0)}Z`}
          tone="total"
          look="curve"
          part="square"
        />
        <Bracket
          from={[x(0) + 3, y(Number(tall) / 2) + 12]}
          to={[x(wide) - 3, y(Number(tall) / 2) + 12]}
          tick={-5}
          tone="total"
        />
        <Label at={[x(Number(side) / 2), y(Number(tall) / 2)]} tone="total" bare small>
          Real: {upTo(3, wide, format)} by {upTo(3, tall, format)}
        </Label>
        {swing.gte(0.2) && (
          <>
            <Label at={[x(Number(tall) / 2), y(corner)]} tone="total" small bare>
              The copy
            </Label>
            <Label at={[x(side) + 6, y(corner)]} anchor="start" tone="loss" small part="hole">
              Corner: {upTo(3, swing, format)}
              <Power>2</Power>
            </Label>
            {[tall, side].map((from) => (
              <>
                <Bracket
                  from={[x(from) + 1, y(0) + 9]}
                  to={[x(from.plus(swing)) - 1, y(0) + 9]}
                  tick={-5}
                  tone="rate"
                />
                <Label at={[x(Number(from) + Number(swing) / 2), y(0) + 19]} tone="rate" small>
                  {swing.gte(0.45) && 'Swing '}
                  {upTo(3, swing, format)}
                </Label>
              </>
            ))}
          </>
        )}
      </>
    ),
    handles: [
      {
        field: 'good',
        words: percent(good),
        text: percent(good),
        axis: 'x',
        place: (rate) => [x(1 + rate / 100) - 4, y(0) + 44],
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
