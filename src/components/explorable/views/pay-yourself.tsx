import model from '../../../lib/explorables/pay-yourself.ts';
import { Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { Drops, Slopes, Under } from '../sawtooth.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [40, 296]);
const y = scale([0, 3750], [232, 8]);

export default view(model, ({ start, balances, left, payment, enough }, { format }) => {
  const saw = { x, y, balances, payment };
  const tone = left.lt(0) ? 'loss' : 'total';
  return {
    height: 312,
    picture: (
      <>
        <Under saw={saw} />
        <Line through={`M0 ${y(0)}H360`} tone="total" />
        <Slopes saw={saw} />
        <Drops saw={saw} />
        {balances.slice(1).map((balance, year) => (
          <Label
            at={[x(year + 1) - 6, y(Number(balance) + payment * 0.4)]}
            anchor="end"
            tone="deposits"
            small
          >
            −{format.number(payment)}
          </Label>
        ))}
        <Dot at={[x(3), y(left)]} tone={tone} part="left" />
        <Label at={[x(3) + 9, y(left) - 9]} anchor="start" tone={tone} strong part="left">
          {format.number(left, 0)}
        </Label>
        <Label at={[358, 12]} anchor="end" tone="interest" small>
          Slopes: a year at 25%
        </Label>
        <Years x={x} y={302} last={3} />
      </>
    ),
    handles: [
      {
        field: 'start',
        stops: [
          1500,
          1600,
          1700,
          1800,
          Number(enough),
          2100,
          2200,
          2300,
          2400,
          2500,
          2600,
          2700,
          2800,
          2900,
          3000,
        ],
        words: format.sum(start),
        text: format.sum(start),
        axis: 'y',
        place: (sum) => [x(0), y(sum)],
        tone: 'principal',
      },
    ],
  };
});
