import type { JSX } from 'preact';
import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-accounts.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Block, Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 6], [24, 334]);
const sides = (year: number): Point => [x(year) - 22, x(year) + 22];
const [SIMPLE, COMPOUND, YEARS] = [134, 328, 376];

interface Account {
  name: 'Simple' | 'Compound';
  floor: number;
  balances: readonly Decimal[];
  step: Decimal;
  /** The year whose balance the newest step is a share of. */
  paidOn: number;
  rule: string;
  tile: string;
}

export default view(model, (scene, { format }) => {
  const { year, rate, multiplier, simple, compound, simpleStep, compoundStep } = scene;

  function staircase({ name, floor, balances, step, paidOn, rule, tile }: Account): JSX.Element {
    const y = scale([0, 1000], [floor, floor - 50]);
    const top = (at: number): number => y(balances[at] ?? 0);
    const adds = name === 'Simple';
    /** A year's step is the principal's interest up to here, and interest on interest above. */
    const split = (at: number): number => top(at - 1) - (top(0) - top(1));
    const layers = (ends: (at: number) => Point): [Point, Point][] =>
      counting(1, year).flatMap((column) =>
        counting(1, column).map((layer): [Point, Point] => [sides(column), ends(layer)]),
      );
    const [left, right] = sides(year - 1);
    const middle = (y(0) + top(paidOn)) / 2;
    return (
      <>
        <Label at={[2, y(2400)]} anchor="start" tone={adds ? 'interest' : 'rate'} strong>
          {name}
        </Label>
        <Label at={[2, y(2400) + 15]} anchor="start" small>
          {format.rate(rate)} of {rule}
        </Label>
        <Blocks
          boxes={counting(0, year).map((column) => [sides(column), [y(0), top(0)]])}
          tone="principal"
          look="soft"
          part="start"
        />
        <Blocks boxes={layers((at) => [top(at - 1), split(at)])} tone="interest" look="soft" />
        <Blocks
          boxes={adds ? [] : layers((at) => [split(at), top(at)])}
          tone="interest-on-interest"
          look="soft"
        />
        <Line through={`M${left} ${y(0)}V${top(paidOn)}H${right}V${y(0)}Z`} tone="total" look="curve" />
        <Arrow
          from={[x(year - 1), middle - 15]}
          to={[x(year - 1), top(paidOn) + 2]}
          tone="total"
          look="thin"
        />
        <Arrow from={[x(year - 1), middle + 15]} to={[x(year - 1), y(0) - 2]} tone="total" look="thin" />
        {['Paid on', 'all this'].map((line, row) => (
          <Label at={[x(year - 1), middle - 7 + row * 14]} tone="total" bare={paidOn < 3} small>
            {line}
          </Label>
        ))}
        <Block
          x={sides(year)}
          y={[top(year - 1), split(year)]}
          tone="interest"
          part={adds ? 'step' : undefined}
        />
        {!adds && <Block x={sides(year)} y={[split(year), top(year)]} tone="interest-on-interest" />}
        <Label at={[Math.min(x(year), 328), top(year) - 9]} tone="total" strong part={name.toLowerCase()}>
          +{digits(step, format)}
        </Label>
        <Baseline y={floor} />
        {counting(1, year).map((at) => (
          <Tile
            x={[x(at - 0.95), x(at - 0.05)]}
            y={floor + 4}
            tone={adds ? 'interest' : 'rate'}
            part={adds ? 'step count' : 'multiplier count'}
          >
            {tile}
          </Tile>
        ))}
      </>
    );
  }

  return {
    height: YEARS + 20,
    picture: (
      <>
        {staircase({
          name: 'Simple',
          floor: SIMPLE,
          balances: simple,
          step: simpleStep,
          paidOn: 0,
          rule: 'the principal',
          tile: `+${format.number(simpleStep)}`,
        })}
        {staircase({
          name: 'Compound',
          floor: COMPOUND,
          balances: compound,
          step: compoundStep,
          paidOn: year - 1,
          rule: 'everything',
          tile: `×${format.number(multiplier)}`,
        })}
        {counting(0, 6).map((at) => (
          <Label at={[x(at), YEARS]} tone="periods" small>
            {at || 'Yr 0'}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(year, 'year'),
        text: String(year),
        axis: 'x',
        place: (at) => [x(at), YEARS],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
