import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/stack-of-payments.ts';
import { Baseline } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { Ribbons } from '../Ribbons.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [56, 344]);
const y = scale([0, 3000], [270, 4]);
const YEARS = y(0) + 22;
const BLOCK = 36;

export default view(model, ({ worth, first, total }, { format }) => ({
  height: 314,
  picture: (
    <>
      <Ribbons worth={worth} first={first} x={x} y={y} widths={[54, BLOCK]} format={format} />
      <Label at={[0, y(total) - 14]} anchor="start" tone="deposits" strong part="total">
        {digits(total, format)}
      </Label>
      <Baseline y={y(0)} />
      {counting(0, 4).map((year) => (
        <Label at={[x(year) - (year ? BLOCK / 2 : 27), YEARS]} tone="periods" small>
          {year ? `Year ${year}` : 'Today'}
        </Label>
      ))}
    </>
  ),
  handles: [
    {
      field: 'year',
      words: `Year ${first}`,
      text: `Year ${first}`,
      axis: 'x',
      place: (year) => [x(year) - BLOCK / 2 - 4, YEARS],
      tone: 'periods',
      part: 'count',
    },
  ],
}));
