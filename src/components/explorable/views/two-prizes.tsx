import model from '../../../lib/explorables/two-prizes.ts';
import { Baseline, Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { Ribbons } from '../Ribbons.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [94, 356]);
const y = scale([0, 9600], [290, 20]);
const percents = scale([1, 12], [80, 326]);
const RATES = y(0) + 50;

export default view(model, ({ worth, total, offer, rate }, { format }) => ({
  height: 362,
  picture: (
    <>
      <Ribbons worth={worth} first={1} x={x} y={y} widths={[44, 8]} format={format} />
      <Block x={[0, 44]} y={[y(0), y(offer)]} tone="principal" />
      <Label at={[22, y(offer) + 14]} reversed small>
        Cash
      </Label>
      <Label at={[22, y(offer) + 29]} reversed small>
        {format.number(offer)}
      </Label>
      <Line through={`M0 ${y(offer)}H${x(0)}`} tone="total" look="dashed" />
      <Label at={[72, Math.min(y(total), y(offer)) - 11]} tone="deposits" strong part="total">
        {format.number(total, 0)}
      </Label>
      <Label at={[358, 60]} anchor="end" tone="deposits" part="payment">
        Ten payments of {format.sum(worth[0] ?? 0)}
      </Label>
      <Baseline y={y(0)} />
      {[0, 2, 4, 6, 8, 10].map((year) => (
        <Label at={[year ? x(year) - 4 : 47, y(0) + 13]} tone="periods" small>
          {year || 'Today'}
        </Label>
      ))}
      <Rail across={[percents(1), percents(12)]} y={RATES} tone="rate">
        Rate
      </Rail>
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `${format.rate(rate)} a year`,
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [percents(percent), RATES],
      tone: 'rate',
      part: 'rate',
    },
  ],
}));
