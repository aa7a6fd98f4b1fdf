import model from '../../../lib/explorables/close-the-deal.ts';
import { signed } from '../../../lib/explorables/common/deal.ts';
import { Years } from '../axes.tsx';
import { BESIDE, DealPath } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [24, 270]);
const y = scale([0, 1200], [236, 24]);

export default view(model, (running, { format }) => {
  const { deal, payments, last, end } = running;
  const owed = Number(last);
  return {
    height: 302,
    picture: (
      <>
        <DealPath running={running} x={x} y={y} format={format} />
        <Label at={[x(0) + 9, y(500)]} anchor="start" tone="principal" strong bare>
          PV {signed(deal.pv, format)}
        </Label>
        {payments.map(({ year, before, after }) => (
          <>
            <Label at={[x(year), y(before) - 11]} tone="total" small>
              {format.number(before)}
            </Label>
            <Label at={[x(year) - 4, y(after) + 12]} tone="total" small bare>
              {format.number(after)}
            </Label>
          </>
        ))}
        <Label at={[358, 12]} anchor="end" tone="interest" strong>
          Each slope: a year at {format.rate(deal.rate)}
        </Label>
        <Label at={[x(0) + 9, y(0) - 11]} anchor="start" tone="total" small bare>
          Above the line, you owe
        </Label>
        <Years x={x} y={y(0) + 13} last={3} />
        <Label at={[326, y(end) - 26]} tone="total" strong part="fv">
          FV {signed(deal.fv, format)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'fv',
        // The debt is among the stops with either sign, so that the sign has to be chosen.
        stops: [-500, -400, -owed, -200, -100, 0, 100, 200, owed, 400],
        words: format.sum(deal.fv),
        axis: 'y',
        place: (sum) => [x(3) + BESIDE + 26, y(owed + sum)],
        tone: 'total',
        part: 'fv',
      },
    ],
  };
});
