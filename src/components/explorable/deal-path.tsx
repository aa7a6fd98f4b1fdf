import type { JSX } from 'preact';
import { type Running, signed } from '../../lib/explorables/common/deal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { path, type Scale } from './geometry.ts';
import { Area, Arrow, Label, Line } from './marks.tsx';

export const TONES = { n: 'periods', rate: 'rate', pv: 'principal', pmt: 'deposits', fv: 'total' } as const;

/** From the last payment's arrow to FV's, which shares its date. */
export const BESIDE = 16;

interface Props {
  running: Running;
  x: Scale;
  y: Scale;
  format: Format;
  /** The payments' sizes are shown elsewhere. */
  unlabelled?: boolean;
}

/** What each side of the zero line means. */
export function Sides({ x, y }: { x: number; y: number }): JSX.Element {
  return (
    <>
      <Label at={[x, y - 10]} tone="total" small bare>
        Above: you owe
      </Label>
      <Label at={[x, y + 11]} tone="total" small bare>
        Below: you are owed
      </Label>
    </>
  );
}

/** A path that the deal might have taken, faintly. */
export function PathNotTaken({ running: { deal, payments }, x, y }: Omit<Props, 'format'>): JSX.Element {
  const corners = payments.flatMap(({ year, before, after }): Point[] => [
    [x(year), y(before)],
    [x(year), y(after)],
  ]);
  return <Line through={[[x(0), y(deal.pv)], ...corners]} look="dashed" />;
}

/** A deal's arrows laid head to tail, with interest carrying the total from each to the next. */
export function DealPath({
  running: { deal, payments, last, end },
  x,
  y,
  format,
  unlabelled,
}: Props): JSX.Element {
  const finish = x(deal.n) + BESIDE;
  const starts = [{ year: 0, after: deal.pv }, ...payments];
  const slopes = payments.map(({ year, before }, index): [Point, Point] => [
    [x(starts[index]?.year ?? 0), y(starts[index]?.after ?? 0)],
    [x(year), y(before)],
  ]);
  // Only an arrow can cross the line, so holding the corners to one side cuts the shape exactly.
  const side = (keep: (one: number, other: number) => number): Point[] => [
    [x(0), y(0)],
    ...slopes.flat().map(([across, up]): Point => [across, keep(up, y(0))]),
    [x(deal.n), y(0)],
  ];
  return (
    <>
      <Area within={side(Math.min)} tone="loss" />
      <Area within={side(Math.max)} tone="principal" />
      <Line through={`M0 ${y(0)}H360`} tone="total" />
      {payments.length > 0 && (
        <Line
          through={slopes.map((slope) => path(slope)).join('')}
          tone="interest"
          look="curve"
          part="rate"
        />
      )}
      <g class="chosen">
        {!deal.pv.isZero() && (
          <Arrow from={[x(0), y(0)]} to={[x(0), y(deal.pv)]} tone="principal" part="pv" />
        )}
        {!deal.pmt.isZero() &&
          payments.map(({ year, before, after }) => (
            <Arrow from={[x(year), y(before)]} to={[x(year), y(after)]} tone="deposits" part="pmt" />
          ))}
        {!deal.fv.isZero() && <Arrow from={[finish, y(last)]} to={[finish, y(end)]} tone="total" part="fv" />}
      </g>
      <Line through={`M${x(deal.n)} ${y(last)}H${finish}`} />
      {!unlabelled &&
        payments.map(({ year, before, after }) => (
          <Label
            at={[x(year) - 8, (y(before) + y(after)) / 2 + (before.lt(0) ? 0 : 5)]}
            anchor="end"
            tone="deposits"
            small
            bare
            part="pmt"
          >
            {signed(after.minus(before), format)}
          </Label>
        ))}
    </>
  );
}
