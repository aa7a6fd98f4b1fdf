import { signed } from '../../../lib/explorables/common/deal.ts';
import model from '../../../lib/explorables/key-arrows.ts';
import { Years } from '../axes.tsx';
import { BESIDE, DealPath, PathNotTaken } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [24, 262]);
const y = scale([0, -3000], [120, 314]);

export default view(model, ({ running, meant }, { format }) => {
  const { pv, fv } = running.deal;
  return {
    height: 346,
    picture: (
      <>
        <PathNotTaken running={meant} x={x} y={y} />
        <DealPath running={running} x={x} y={y} format={format} />
        <Label
          at={[x(0) - 14, y(pv) + (pv.gt(0) ? -40 : 48)]}
          anchor="start"
          tone="principal"
          strong
          part="pv"
        >
          PV {signed(pv, format)}
        </Label>
        <Label at={[x(3) + BESIDE + 8, y(0) + 12]} anchor="start" tone="total" strong part="fv">
          FV {signed(fv, format)}
        </Label>
        <Label at={[358, y(0) - 62]} anchor="end" small>
          Above the line, you owe
        </Label>
        <Label at={[4, y(-2900)]} anchor="start" small>
          Below the line, you are owed
        </Label>
        {!pv.eq(meant.deal.pv) && (
          <Label at={[x(3) + 6, y(-2800)]} anchor="start" small>
            As you meant it
          </Label>
        )}
        <Years x={x} y={334} last={3} />
      </>
    ),
    handles: [
      {
        field: 'pv',
        words: format.sum(pv),
        axis: 'y',
        place: (sum) => [x(0), y(sum) - Math.sign(sum) * 16],
        tone: 'principal',
        part: 'pv',
      },
    ],
  };
});
