import model from '../../../lib/explorables/close-the-deal.ts';
import { signed } from '../../../lib/explorables/common/deal.ts';
import { Years } from '../axes.tsx';
import { BESIDE, DealPath, PathNotTaken } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [24, 270]);

export default view(model, (running, { format }) => {
  const { deal, payments, last, end } = running;
  const way = deal.pv.gt(0) ? 1 : -1;
  const y = scale([0, 1200 * way], way > 0 ? [274, 70] : [176, 300]);
  const owed = Math.abs(Number(last));
  const [above, below] = [y(end) - 26, y(end) + 26];
  const onAxis = Math.abs(above - y(0)) < 10;
  return {
    height: 336,
    picture: (
      <>
        {way < 0 && (
          <>
            <PathNotTaken running={running} x={x} y={(sum) => y(-Number(sum))} />
            <Label at={[358, y(1130)]} anchor="end" small>
              Flipped over, it is your balance
            </Label>
          </>
        )}
        <DealPath running={running} x={x} y={y} format={format} />
        <Label at={[x(0) + 9, y(480 * way)]} anchor="start" tone="principal" strong bare>
          PV {signed(deal.pv, format)}
        </Label>
        {payments.map(({ year, before, after }) => (
          <>
            <Label at={[x(year), y(before) - 11 * way]} tone="total" small>
              {format.number(before)}
            </Label>
            <Label at={[x(year) - 6, y(after) + 12 * way]} tone="total" small bare>
              {format.number(after)}
            </Label>
          </>
        ))}
        <Label at={[358, y(1160 * way)]} anchor="end" tone="interest" strong>
          Slopes: a year at {format.rate(deal.rate)}
        </Label>
        <Label at={[x(0) + 9, y(0) - 11]} anchor="start" tone="total" small bare>
          ↑ You owe
        </Label>
        <Label at={[x(0) + 9, y(0) + 12]} anchor="start" tone="total" small bare>
          ↓ You are owed
        </Label>
        <Years x={x} y={326} last={3} />
        <Label at={[326, onAxis ? below : above]} tone="total" strong part="fv">
          FV {signed(deal.fv, format)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'fv',
        // The debt is among the stops with either sign, so that the sign has to be chosen.
        stops: [-400, -owed, -200, -100, 0, 100, 200, owed, 400],
        words: format.sum(deal.fv),
        axis: 'y',
        place: (sum) => [x(3) + BESIDE + 26, y(Number(last) + sum)],
        tone: 'total',
        part: 'fv',
      },
    ],
    switches: Object.entries({ borrow: 'You borrow', lend: 'You lend' }).map(([side, text], index) => ({
      text,
      at: [116 + index * 128, 22],
      width: 120,
      sets: { side, fv: '0' },
      pressed: way > 0 === (side === 'borrow'),
    })),
  };
});
