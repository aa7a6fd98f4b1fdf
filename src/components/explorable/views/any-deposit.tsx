import model, { LEAST, MOST } from '../../../lib/explorables/any-deposit.ts';
import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const [FLOOR, RAIL] = [318, 364];
const PITCH = 64;
const RULER: Point = [288, 354];
const MIDDLE = (RULER[0] + RULER[1]) / 2;
const deposits = scale([LEAST, MOST], [104, 320]);

export default view(model, ({ deposit, amount, copies, target, tallest, bars }, { format }) => {
  const y = scale([0, Number(tallest)], [FLOOR, 22]);
  /** The level that the bars before this one reach. */
  const foot = (bar: number): number => bars.slice(0, bar).reduce((all, { grown }) => all + Number(grown), 0);
  const level = (count: number): number => y(count * Number(deposit));
  const whole = Math.floor(Number(copies));
  return {
    height: RAIL + 24,
    picture: (
      <>
        <Line through={`M0 ${y(target)}H${RULER[0] - 8}`} tone="total" look="dashed-curve" />
        <Line
          through={`M${PITCH * (bars.length - 1)} ${y(amount)}H${RULER[1]}`}
          tone="total"
          look="dashed"
          part="amount"
        />
        <Baseline y={FLOOR} />
        {bars.map(({ factor, grown }, index) => {
          const [left, from, to] = [index * PITCH, y(foot(index)), y(foot(index + 1))];
          return (
            <>
              <Block x={[left, left + PITCH]} y={[from, to]} tone="deposits" part="amount" />
              <Label at={[left + PITCH / 2, (from + to) / 2]} reversed small>
                {digits(grown, format)}
              </Label>
              <Label at={[left + PITCH / 2, FLOOR + 13]} tone="rate" small part="copies">
                × {format.number(factor)}
              </Label>
            </>
          );
        })}
        {counting(1, whole).map((copy) => (
          <>
            <Block x={RULER} y={[level(copy - 1), level(copy)]} tone="deposits" look="tile" part="deposit" />
            <Label at={[MIDDLE, level(copy - 0.5)]} tone="deposits" small bare>
              {digits(deposit, format)}
            </Label>
          </>
        ))}
        <Block x={RULER} y={[level(whole), y(amount)]} tone="deposits" look="tile" part="copies" />
        <Label at={[RULER[1], y(amount) - 11]} anchor="end" tone="rate" strong part="copies">
          {format.number(copies)} copies
        </Label>
        <Label at={[MIDDLE, FLOOR + 13]} tone="deposits" small>
          The ruler
        </Label>
        <Label at={[0, y(target) - 11]} anchor="start" tone="total" strong>
          Target: {format.sum(target)}
        </Label>
        <Rail across={[deposits(LEAST), deposits(MOST)]} y={RAIL} tone="deposits">
          Deposit
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'deposit',
        words: format.sum(deposit),
        text: digits(deposit, format),
        axis: 'x',
        place: (value) => [deposits(value), RAIL],
        tone: 'deposits',
        part: 'deposit',
      },
    ],
  };
});
