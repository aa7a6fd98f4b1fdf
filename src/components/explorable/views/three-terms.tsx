import { signed } from '../../../lib/explorables/common/deal.ts';
import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/three-terms.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Years } from '../axes.tsx';
import { DealPath } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Area, Block, Label, Line, Power } from '../marks.tsx';
import { view } from '../view.ts';

const LAST = 3;
const x = scale([0, LAST], [24, 270]);
const y = scale([0, 1728], [272, 24]);
const COLUMN: Point = [x(LAST) + 22, 356];
const MIDDLE = (COLUMN[0] + COLUMN[1]) / 2;

export default view(model, ({ loan, payment, grown, multiplier, running }, { format }) => {
  /** The debt in a year, had only the first so many payments been made. */
  const owed = (year: number, paid: number): number =>
    counting(1, paid).reduce((debt, due) => debt - Number(grown[year - due]), Number(loan[year]));
  const edge = (from: number, paid: number): Point[] =>
    counting(from, LAST).map((year) => [x(year), y(owed(year, paid))]);
  // FV's label stands under the column, or under the zero line where the two are close.
  const underColumn = (running.last.gt(0) && running.last.lt(160) ? y(0) : y(running.last)) + 11;
  return {
    height: 340,
    picture: (
      <>
        {counting(1, LAST).map((due) => {
          const ends: Point = [y(owed(LAST, due - 1)), y(owed(LAST, due))];
          return (
            <>
              <Area
                within={[...edge(due, due - 1), ...edge(due, due).reverse()]}
                tone="deposits"
                look="soft"
              />
              <Line through={[...edge(due, due), [COLUMN[0], ends[1]]]} tone="deposits" look="dashed" />
              <Block x={COLUMN} y={ends} tone="deposits" look="soft" part="pmt" />
              {payment.gte(275) && (
                <Label at={[x(LAST) - 8, (ends[0] + ends[1]) / 2 + 5]} anchor="end" tone="total" small bare>
                  {format.number(payment)}
                  {due < LAST && ` × ${format.number(multiplier)}`}
                  {LAST - due > 1 && <Power>{LAST - due}</Power>}
                </Label>
              )}
              {payment.gte(100) && (
                <Label at={[MIDDLE, (ends[0] + ends[1]) / 2]} tone="total" small bare part="pmt">
                  −{digits(grown[LAST - due] ?? 0, format)}
                </Label>
              )}
            </>
          );
        })}
        <Line
          through={[...edge(0, 0), [COLUMN[1], y(loan[LAST] ?? 0)]]}
          tone="principal"
          look="dashed-curve"
          part="pv"
        />
        <Label at={[COLUMN[1], 11]} anchor="end" tone="principal" strong part="pv">
          With no payments: {format.number(loan[LAST] ?? 0)}
        </Label>
        <DealPath running={running} x={x} y={y} format={format} unlabelled />
        <Label at={[x(0) + 9, y(150)]} anchor="start" tone="principal" strong bare>
          PV +{format.number(loan[0] ?? 0)}
        </Label>
        <Label at={[COLUMN[0] + 2, underColumn]} anchor="start" tone="total" strong small part="fv">
          FV {signed(running.deal.fv, format)}
        </Label>
        <Label at={[MIDDLE, 330]} small>
          {!payment.isZero() && 'Grown'}
        </Label>
        <Years x={x} y={330} last={LAST} />
      </>
    ),
    handles: [
      {
        field: 'pmt',
        words: `${format.sum(payment)} a year`,
        text: format.number(payment.neg()),
        axis: 'y',
        place: (sum) => [x(1), y(Number(loan[1]) + sum) + 17],
        tone: 'deposits',
        part: 'pmt',
      },
    ],
  };
});
