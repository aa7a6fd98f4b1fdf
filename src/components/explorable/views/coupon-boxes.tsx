import { longDate, shortDate } from '../../../lib/explorables/common/firm-loan.ts';
import model, { COUPON_DATES, MONTH_ENDS } from '../../../lib/explorables/coupon-boxes.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const time = scale([Date.parse('2024-01-01'), Date.parse('2026-01-01')], [2, 358]);
const x = (date: string): number => time(Date.parse(date));
const [FIRST_ROW, ROW, THICK, AXIS] = [62, 86, 42, 216];

export default view(model, ({ start, date, rows }, { format }) => ({
  height: 252,
  picture: (
    <>
      <Line through={COUPON_DATES.map((coupon) => `M${x(coupon)} ${AXIS - 8}V${AXIS + 2}`).join('')} />
      {/* It passes behind the rows, where the edge of the shading marks the date. */}
      <Line
        through={`M${x(date)} 30V${FIRST_ROW}m0 ${THICK}v${ROW - THICK}m0 ${THICK}V${AXIS - 8}`}
        tone="periods"
        look="dashed"
      />
      {rows.map(({ name, title, boxes, interest, shaded }, row) => {
        const top = FIRST_ROW + row * ROW;
        const y: Point = [top, top + THICK];
        return (
          <g data-row={name}>
            <Label at={[2, top - 11]} anchor="start" tone="total" strong>
              {title}
            </Label>
            <Label at={[358, top - 11]} anchor="end" tone="interest" strong part={name}>
              {format.money(interest)}
            </Label>
            <Block x={[x(start), x(date)]} y={y} tone="interest" look="soft" part={name} />
            {boxes
              .filter((box) => box.start < date && box.end > start)
              .map((box, index) => {
                const [left, right] = [Math.max(x(box.start), x(start)), Math.min(x(box.end), x(date))];
                return (
                  <>
                    <Bracket
                      from={[left + 1, y[1] + 6]}
                      to={[right - 1, y[1] + 6]}
                      tick={-4}
                      tone="periods"
                    />
                    <Label at={[(left + right) / 2, y[1] + 15]} tone="periods" small strong>
                      {shaded[index]}
                    </Label>
                  </>
                );
              })}
            {boxes.map(({ start: from, end: to, days, holds }) => (
              <>
                <Line through={`M${x(from)} ${top}H${x(to)}v${THICK}H${x(from)}Z`} tone="total" />
                <Label at={[(x(from) + x(to)) / 2, top + 14]} tone="total" small bare>
                  {name === 'isda' && `${from.slice(0, 4)}: `}
                  {days} days
                </Label>
                <Label at={[(x(from) + x(to)) / 2, top + 29]} tone="total" small bare>
                  holds {format.sum(holds)}
                </Label>
              </>
            ))}
          </g>
        );
      })}
      {COUPON_DATES.map((coupon, index) => (
        <>
          <Label at={[x(coupon), AXIS + 9]} tone="total" small>
            {shortDate(coupon)}
          </Label>
          <Label at={[x(coupon), AXIS + 23]} small>
            {index ? 'coupon' : 'start'}
          </Label>
        </>
      ))}
    </>
  ),
  handles: [
    {
      field: 'date',
      words: longDate(date),
      text: shortDate(date),
      axis: 'x',
      stops: MONTH_ENDS.map((_, index) => index),
      value: MONTH_ENDS.indexOf(date),
      sets: (index) => ({ date: MONTH_ENDS[index] ?? date }),
      place: (index) => [x(MONTH_ENDS[index] ?? date), 18],
      tone: 'periods',
    },
  ],
}));
