import { signed } from '../../../lib/explorables/common/deal.ts';
import model from '../../../lib/explorables/there-and-back.ts';
import { Years } from '../axes.tsx';
import { BESIDE, DealPath, Sides } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 2], [24, 256]);
const y = scale([0, 1210], [146, 26]);

export default view(model, (running, { format }) => {
  const { deal, payments } = running;
  const way = deal.pv.lt(0) ? -1 : 1;
  const middle =
    y(0) - way * (deal.pv.abs().lt(600) ? Math.abs(y(deal.pv) - y(0)) + 30 : Math.abs(y(deal.pv) - y(0)) / 2);
  return {
    height: 312,
    picture: (
      <>
        <DealPath running={running} x={x} y={y} format={format} unlabelled />
        <Sides x={x(1)} y={y(0)} />
        {deal.pv.abs().gte(300) &&
          payments.map(({ year, after }) => (
            <Label
              at={[x(year), y(after) - 12 * way]}
              tone="interest"
              part={year.eq(deal.n) ? 'grown' : undefined}
            >
              {signed(after, format)}
            </Label>
          ))}
        <Label at={[x(0) + 22, middle]} anchor="start" tone="principal" strong part="pv">
          PV {signed(deal.pv, format)}
        </Label>
        <Label
          at={[x(deal.n) + BESIDE + 9, y(0) - way * Math.max(12, Math.abs(y(deal.fv) - y(0)) / 2)]}
          anchor="start"
          tone="total"
          strong
          part="fv"
        >
          FV {signed(deal.fv, format)}
        </Label>
        <Years x={x} y={300} last={payments.length} />
      </>
    ),
    handles: [
      {
        field: 'pv',
        words: format.sum(deal.pv),
        axis: 'y',
        place: (sum) => [x(0), y(sum) - Math.sign(sum) * 16],
        tone: 'principal',
        part: 'pv',
      },
    ],
  };
});
