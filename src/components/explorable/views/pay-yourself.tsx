import type { JSX } from 'preact';
import { counting } from '../../../lib/explorables/common/formula.ts';
import { stopsWith } from '../../../lib/explorables/common/stops.ts';
import model from '../../../lib/explorables/pay-yourself.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Format } from '../../../lib/numbers/format.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Dot, Label, Line } from '../marks.tsx';
import { Drops, Slopes } from '../sawtooth.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [78, 300]);
const y = scale([0, 3750], [232, 20]);

/** The parts of the account that grow into each payment. They lie on what is spare, with the last at the bottom. */
function layers(worth: readonly Decimal[], spare: readonly Decimal[], format: Format): JSX.Element {
  const dues = counting(1, worth.length - 1);
  const level = (from: number, date: number): number =>
    y(dues.slice(from - 1).reduce((all, due) => all + Number(worth[due - date]), Number(spare[date])));
  const edge = (from: number, due: number): Point[] =>
    counting(0, due).map((date) => [x(date), Math.min(level(from, date), y(0))]);
  return (
    <>
      {dues.map((due) => (
        <>
          <Area within={[...edge(due, due), ...edge(due + 1, due).reverse()]} tone="deposits" look="soft" />
          <Line through={edge(due + 1, due)} tone="deposits" />
        </>
      ))}
      {dues.map((due) => (
        <Label
          at={[x(0) + 4, (level(due, 0) + level(due + 1, 0)) / 2 - 2]}
          anchor="start"
          tone="total"
          small
          bare
        >
          {level(due + 1, 0) <= y(0) && format.number(worth[due] ?? 0)}
        </Label>
      ))}
    </>
  );
}

export default view(model, ({ start, balances, peaks, left, payment, enough, spare, worth }, { format }) => {
  const saw = { x, y, balances, payment };
  const tone = left.lt(0) ? 'loss' : 'total';
  return {
    height: 312,
    picture: (
      <>
        {layers(worth, spare, format)}
        <Area
          within={[[x(0), y(0)], ...spare.map((sum, year): Point => [x(year), y(sum)]), [x(3), y(0)]]}
          tone={left.lt(0) ? 'loss' : 'muted'}
        />
        {left.abs().gt(450) && (
          <Label at={[x(2.6), y(Number(left) * 0.42)]} tone="total" small bare>
            {left.gt(0) ? 'Spare' : 'Missing'}
          </Label>
        )}
        <Line through={`M0 ${y(0)}H360`} tone="total" />
        <Slopes saw={saw} />
        <Drops saw={saw} />
        {peaks.map((peak, year) => (
          <>
            <Label at={[x(year + 1), y(peak) - 10]} tone="interest" small>
              {format.number(peak, 0)}
            </Label>
            <Label
              at={[x(year + 1) + 6, y(Number(peak) - payment * 0.2)]}
              anchor="start"
              tone="deposits"
              small
            >
              {format.number(-payment)}
            </Label>
          </>
        ))}
        <Dot at={[x(3), y(left)]} tone={tone} part="left" />
        <Label at={[x(3) + 9, y(left) + 9]} anchor="start" tone={tone} strong part="left">
          {format.number(left, 0)}
        </Label>
        <Years x={x} y={302} last={3} />
      </>
    ),
    handles: [
      {
        field: 'start',
        stops: stopsWith(
          Number(enough),
          counting(15, 30).map((step) => step * 100),
        ),
        words: format.sum(start),
        text: format.sum(start),
        axis: 'y',
        place: (sum) => [x(0) - 40, y(sum)],
        tone: 'principal',
      },
    ],
  };
});
