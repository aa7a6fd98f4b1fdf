import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/which-way.ts';
import { Baseline } from '../axes.tsx';
import { TONES } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Label } from '../marks.tsx';
import { type Handle, view } from '../view.ts';

const x = scale([0, 3], [40, 320]);
const y = scale([0, 1000], [120, 34]);

export default view(model, ({ pv, pmt, size, years }, { format }) => {
  const handle = (field: 'pv' | 'pmt', year: number, sum: number): Handle => ({
    field,
    value: sum,
    stops: year ? [-Math.abs(sum), Math.abs(sum)] : [-size, 0, size],
    sets: (to) => ({ [field]: ['out', 'none', 'in'][Math.sign(to) + 1] ?? '' }),
    words: format.sum(sum),
    axis: 'y',
    place: (to) => [x(year), y(to) - Math.sign(to) * 17],
    tone: TONES[field],
    part: field,
  });
  return {
    height: 242,
    picture: (
      <>
        <Label at={[354, 14]} anchor="end" tone="total" strong>
          + Comes to you
        </Label>
        <Label at={[354, 226]} anchor="end" tone="total" strong bare>
          − Leaves you
        </Label>
        <Baseline y={y(0)} />
        <g class="chosen">
          {counting(0, years).map((year) => (
            <Arrow
              from={[x(year), y(0)]}
              to={[x(year), y(year ? pmt : pv)]}
              tone={year ? 'deposits' : 'principal'}
              part={year ? 'pmt' : 'pv'}
            />
          ))}
        </g>
        {counting(0, years).map((year) => (
          <Label at={[x(year), y(0) + (Math.sign(year ? pmt : pv) * 13 || 26)]} tone="periods" small>
            {year ? `Year ${year}` : 'Today'}
          </Label>
        ))}
        <Label at={[x(0) + 17, y(pv * 0.6 || 200)]} anchor="start" tone="principal" strong bare part="pv">
          PV
        </Label>
        <Label at={[x(2) + 10, y(pmt * 0.6)]} anchor="start" tone="deposits" strong bare part="pmt">
          PMT
        </Label>
      </>
    ),
    handles: [handle('pv', 0, pv), handle('pmt', 2, pmt)],
  };
});
