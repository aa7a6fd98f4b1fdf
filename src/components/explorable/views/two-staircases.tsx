import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-staircases.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 40], [12, 292]);
const y = scale([0, 46_000], [270, 8]);

const staircase = (values: readonly Decimal[]): string =>
  values.map((value, year) => (year ? `H${x(year)}V${y(value)}` : `M${x(0)} ${y(value)}`)).join('');

export default view(model, ({ rate, compoundRate, simple, compound, passes }, { format }) => {
  const between = (first: number, last: number): [Point, Point][] =>
    counting(first, last).map((year) => [
      [x(year), x(year + 1)],
      [y(simple[year] ?? 0), y(compound[year] ?? 0)],
    ]);
  const crossing: Point = [x(passes), y(compound[passes] ?? 0)];
  return {
    height: 296,
    picture: (
      <>
        <Levels y={y} levels={[10_000, 20_000, 30_000]} across={[0, x(40)]} write={format.sum} />
        <Blocks boxes={between(1, passes - 1)} tone="interest" look="faint" />
        <Blocks boxes={between(passes, 39)} tone="interest-on-interest" look="faint" />
        <Line through={staircase(simple)} tone="interest" look="curve" part="simple rate" />
        <Line through={staircase(compound)} tone="interest-on-interest" look="curve" part="compound" />
        <Line through={`M${crossing[0]} ${crossing[1]}V${y(0)}`} tone="periods" look="dashed" part="year" />
        <Dot at={crossing} tone="total" hollow radius={5} />
        <Label
          at={[crossing[0] - 6, Math.max(crossing[1] - 16, 31)]}
          anchor="end"
          tone="periods"
          strong
          part="year"
        >
          Year {passes}
        </Label>
        <Label at={[x(39) - 6, 12]} anchor="end" tone="interest-on-interest" strong part="compound">
          Compound, at {format.rate(compoundRate)}
        </Label>
        <Label at={[328, y(simple[40] ?? 0) - 24]} tone="interest" strong part="simple">
          Simple
        </Label>
        <Ruler x={x} y={y(0)} marks={[0, 10, 20, 30, 40]} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)} simple interest`,
        text: format.rate(rate),
        axis: 'y',
        place: (percent) => [328, y(1000 + 400 * percent)],
        tone: 'interest',
        part: 'rate',
      },
    ],
  };
});
