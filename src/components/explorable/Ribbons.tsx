import type { JSX } from 'preact';
import { counting, digits } from '../../lib/explorables/common/formula.ts';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Scale } from './geometry.ts';
import { Area, Blocks, Label } from './marks.tsx';

interface Props {
  /** What one payment is worth with no wait, a year's wait, and so on. There is a payment at the end of each year. */
  worth: readonly Numeric[];
  /** The earliest payment that has been carried back. */
  first: number;
  x: Scale;
  y: Scale;
  /** The width of the pile at today, and of each payment. */
  widths: Point;
  format: Format;
}

/** Payments carried back to today, each along a ribbon that thins as it goes. The last lies at the bottom. */
export function Ribbons({ worth, first, x, y, widths: [pile, block], format }: Props): JSX.Element {
  const last = worth.length - 1;
  /** The thickness on a date of the ribbons from one payment on. */
  const level = (from: number, date: number): number =>
    y(counting(Math.max(from, first), last).reduce((all, due) => all + Number(worth[due - date]), 0));
  const edge = (from: number, due: number): Point[] =>
    counting(0, due).flatMap((date): Point[] => [
      [x(date) - (date ? block : 0), level(from, date)],
      [x(date), level(from, date)],
    ]);
  const [carried, thick] = [counting(first, last), y(0) - y(worth[0] ?? 0)];
  const today = (due: number): Point => [level(due + 1, 0), level(due, 0)];
  return (
    <>
      {carried.map((due) => (
        <Area
          within={[...edge(due, due), ...edge(due + 1, due).reverse()]}
          tone="deposits"
          look={(last - due) % 2 ? 'faint' : 'soft'}
        />
      ))}
      <Blocks boxes={carried.map((due) => [[x(0) - pile, x(0)], today(due)])} tone="deposits" part="total" />
      <Blocks
        boxes={counting(1, last).map((due) => [
          [x(due) - block, x(due)],
          [level(due + 1, due), level(due + 1, due) - thick],
        ])}
        tone="deposits"
        part="payment"
      />
      {thick > 40 &&
        counting(1, last).map((due) => (
          <Label at={[x(due) - block / 2, level(due + 1, due) - thick / 2]} reversed small>
            {format.number(worth[0] ?? 0)}
          </Label>
        ))}
      {carried
        .filter((due) => today(due)[0] - today(due)[1] > 12)
        .map((due) => (
          <Label at={[x(0) - pile / 2, (today(due)[0] + today(due)[1]) / 2]} reversed small>
            {thick > 40 ? digits(worth[due] ?? 0, format) : format.number(worth[due] ?? 0, 0)}
          </Label>
        ))}
    </>
  );
}
