import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/still-owed.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Block, Blocks, Label, Line } from '../marks.tsx';
import { Outline } from '../payment-parts.tsx';
import { view } from '../view.ts';

const x = scale([1, 11], [52, 344]);
const [SHELF, FLOOR] = [116, 266];
const tall = scale([0, 2400], [0, 110]);
const y = scale([0, 2400], [FLOOR, FLOOR - 110]);
const YEARS = FLOOR + 36;
const across = (bar: number): Point => [x(bar) - 13.5, x(bar) + 13.5];
/** The debt's five blocks stand over these bars. */
const FIFTHS = counting(4, 8);

export default view(model, ({ parts, year, owed, interest, payment, rate, multiplier }, { format }) => {
  const [next, beyond] = [year + 1, parts.length];
  const split = (bar: number): number => y(parts[bar - 1]?.repaid ?? 0);
  const [top, debtTop] = [y(payment), SHELF - tall(interest)];
  const bars = (from: number, to: number, ends: (bar: number) => Point): [Point, Point][] =>
    counting(from, to).map((bar) => [across(bar), ends(bar)]);
  return {
    height: YEARS + 48,
    picture: (
      <>
        <Label at={[x(6), debtTop - 12]} tone="principal" strong part="owed">
          Owed {format.money(owed, 0)}
        </Label>
        {FIFTHS.map((at) => (
          <>
            <Block x={across(at)} y={[SHELF, debtTop]} tone="principal" look="tile" part="owed" />
            <Label at={[x(at), (SHELF + debtTop) / 2]} tone="principal" bare small>
              {format.rate(rate)}
            </Label>
          </>
        ))}
        <Arrow
          from={[x(next), top - 2]}
          to={[x(Math.min(8, Math.max(4, next))), SHELF + 3]}
          tone="interest"
          part="interest"
        />
        <Label at={[across(8)[1] + 6, SHELF - 9]} anchor="start" tone="interest" small>
          Same height
        </Label>
        <Blocks boxes={bars(1, year, () => [FLOOR, top])} look="ghost" />
        <Blocks boxes={bars(next + 1, beyond - 1, (bar) => [split(bar), top])} tone="interest" look="soft" />
        <Block x={across(next)} y={[split(next), top]} tone="interest" part="interest" />
        <Blocks boxes={bars(next, beyond - 1, (bar) => [FLOOR, split(bar)])} tone="principal" look="soft" />
        <Block x={across(beyond)} y={[FLOOR, top]} tone="principal" look="soft" />
        <Outline x={across(next)} y={[FLOOR, split(next), top]} />
        <Label at={[x(beyond) + 5, top - 9]} anchor="end" small>
          Imaginary ↓
        </Label>
        <Line through={`M${x(year + 0.5)} ${top}V${YEARS + 14}`} tone="periods" look="dashed" />
        {counting(next, beyond - 1).map((bar) => (
          <Tile x={[x(bar) + 1, x(bar + 1) - 1]} y={FLOOR + 5} part="left">
            ÷{format.number(multiplier)}
          </Tile>
        ))}
        {counting(1, beyond).map((bar) => (
          <Label at={[x(bar), YEARS]} tone="periods" small>
            {bar === beyond ? `(${bar})` : bar}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'year',
        words: year ? `Just after payment ${year}` : 'Today',
        text: `${year} paid`,
        object: [x(next), FLOOR - 50],
        axis: 'x',
        // Between the payments that are made and those to come.
        place: (at) => [x(at + 0.5), YEARS + 26],
        tone: 'periods',
      },
    ],
  };
});
