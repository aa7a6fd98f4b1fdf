import type { JSX } from 'preact';
import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-prizes.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Format } from '../../../lib/numbers/format.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Block, Blocks, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [94, 356]);
const y = scale([0, 9600], [290, 20]);
const percents = scale([1, 12], [80, 326]);
const RATES = y(0) + 50;

/** Payments carried back to today, each along a ribbon that thins as it goes. The last lies at the bottom. */
function ribbons(worth: readonly Decimal[], format: Format): JSX.Element {
  const dues = counting(1, worth.length - 1);
  /** The thickness on a date of the ribbons from one payment on. */
  const level = (from: number, date: number): number =>
    y(dues.slice(from - 1).reduce((all, due) => all + Number(worth[due - date]), 0));
  const edge = (from: number, due: number): Point[] =>
    counting(0, due).map((date) => [x(date), level(from, date)]);
  const ends = (due: number, date: number): Point => [level(due + 1, date), level(due, date)];
  return (
    <>
      {dues.map((due) => (
        <Area
          within={[...edge(due, due), ...edge(due + 1, due).reverse()]}
          tone="deposits"
          look={due % 2 ? 'faint' : 'soft'}
        />
      ))}
      <Blocks boxes={dues.map((due) => [[x(0) - 44, x(0)], ends(due, 0)])} tone="deposits" part="total" />
      <Blocks
        boxes={dues.map((due) => [[x(due) - 5, x(due)], ends(due, due)])}
        tone="deposits"
        part="payment"
      />
      {dues
        .filter((due) => ends(due, 0)[0] - ends(due, 0)[1] > 12)
        .map((due) => (
          <Label at={[x(0) - 22, (ends(due, 0)[0] + ends(due, 0)[1]) / 2]} reversed small>
            {format.number(worth[due] ?? 0, 0)}
          </Label>
        ))}
    </>
  );
}

export default view(model, ({ worth, total, offer, rate }, { format }) => ({
  height: 362,
  picture: (
    <>
      {ribbons(worth, format)}
      <Block x={[0, 44]} y={[y(0), y(offer)]} tone="principal" />
      <Label at={[22, y(offer) + 14]} reversed small>
        Cash
      </Label>
      <Label at={[22, y(offer) + 29]} reversed small>
        {format.number(offer)}
      </Label>
      <Label at={[72, y(total) - 11]} tone="deposits" strong part="total">
        {format.number(total, 0)}
      </Label>
      <Label at={[358, 44]} anchor="end" tone="deposits" part="payment">
        ← Each ribbon carries
      </Label>
      <Label at={[358, 61]} anchor="end" tone="deposits" part="payment">
        {format.sum(worth[0] ?? 0)} back to today
      </Label>
      <Bracket from={[1, y(0) + 7]} to={[x(0), y(0) + 7]} tick={-4} tone="periods" />
      <Baseline y={y(0)} />
      {[0, 2, 4, 6, 8, 10].map((year) => (
        <Label at={[year ? x(year) - 4 : 47, y(0) + 17]} tone="periods" small>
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
