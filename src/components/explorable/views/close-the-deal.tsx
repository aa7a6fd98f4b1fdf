import model from '../../../lib/explorables/close-the-deal.ts';
import { signed } from '../../../lib/explorables/common/deal.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import { Years } from '../axes.tsx';
import { BESIDE, DealPath, Sides } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Glide, Label } from '../marks.tsx';
import { type Handle, view } from '../view.ts';

const x = scale([0, 3], [30, 270]);
const YEARS = 372;

export default view(model, ({ running, years }, { format }) => {
  const { deal, payments, last, end } = running;
  const way = deal.pv.gt(0) ? 1 : -1;
  const y = scale([0, 1200 * way], way > 0 ? [274, 70] : [128, 332]);
  const owed = Math.abs(Number(last));
  const isJoined = payments.length === years;
  const [above, below] = [y(end) - 26, y(end) + 26];
  const onAxis = Math.abs(above - y(0)) < 10;
  const finish: Handle = {
    field: 'fv',
    // The debt is among the stops with either sign, so that the sign has to be chosen.
    stops: [-400, -owed, -200, -100, 0, 100, 200, owed, 400],
    words: format.sum(deal.fv),
    axis: 'y',
    place: (sum) => [x(years) + BESIDE + 26, y(Number(last) + sum)],
    tone: 'total',
    part: 'fv',
  };
  return {
    height: YEARS + 20,
    picture: (
      <>
        <g class="chosen">
          {counting(1, years).map((year) => (
            <Glide key={`${way} ${year}`} by={[x(year), y(payments[year - 1]?.before ?? 0)]} flies>
              <Arrow from={[0, 0]} to={[0, y(deal.pmt) - y(0)]} tone="deposits" part="pmt" />
            </Glide>
          ))}
        </g>
        <DealPath running={running} x={x} y={y} format={format} />
        {counting(payments.length + 1, years).map((year) => (
          <Label
            at={[x(year) + 8, y(Number(deal.pmt) * 0.6)]}
            anchor="start"
            tone="deposits"
            small
            part="pmt"
          >
            {signed(deal.pmt, format)}
          </Label>
        ))}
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
        {payments.length > 0 && (
          <>
            <Label at={[358, y(1160 * way)]} anchor="end" tone="interest" strong part="rate">
              Slopes: {format.rate(deal.rate)} interest
            </Label>
            <Sides x={x(0.9)} y={y(0)} />
          </>
        )}
        <Years x={x} y={YEARS} last={years} />
        {isJoined && (
          <Label at={[326, onAxis ? below : above]} tone="total" strong part="fv">
            FV {signed(deal.fv, format)}
          </Label>
        )}
      </>
    ),
    handles: [
      {
        field: 'joined',
        words: `${format.span(payments.length, 'payment')} joined`,
        text: payments.length ? `Year ${payments.length}` : 'Today',
        axis: 'x',
        place: (year) => [x(year) + (year ? 0 : 6), YEARS],
        tone: 'periods',
      },
      ...(isJoined ? [finish] : []),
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
