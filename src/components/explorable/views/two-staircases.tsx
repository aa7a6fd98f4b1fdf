import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-staircases.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 16], [4, 284]);
const total = scale([0, 18_500], [182, 6]);
const y = scale([0, 3100], [352, 190]);

const box = (index: number, from: number, to: number): [Point, Point] => [
  [x(index + 1) - 8.5, x(index + 1) + 8.5],
  [y(from), y(to)],
];

export default view(model, (scene, { format }) => {
  const { year, rate, compoundRate, simple, compound, lead, ground } = scene;
  const [steps, level] = [scene.steps.slice(0, year).map(Number), Number(scene.level)];
  const staircase = (values: readonly Decimal[]): string =>
    `M${x(0)} ${total(values[0] ?? 0)}${counting(1, year)
      .map((at) => `H${x(at)}V${total(values[at] ?? 0)}`)
      .join('')}h10`;
  const [ahead, behind] = [total(simple[year] ?? 0), total(compound[year] ?? 0)];
  const between = (ends: (step: number) => Point): [Point, Point][] =>
    steps.map((step, index) => box(index, ...ends(step)));
  return {
    height: 396,
    picture: (
      <>
        <Label at={[4, 10]} anchor="start" tone="interest" strong>
          Simple, {format.rate(rate)}: {format.money(simple[year] ?? 0, 0)}
        </Label>
        <Label at={[4, 28]} anchor="start" tone="rate" strong>
          Compound, {format.rate(compoundRate)}: {format.money(compound[year] ?? 0, 0)}
        </Label>
        <Line through={`M${x(year)} ${Math.max(ahead, behind)}V${y(0)}`} look="grid" />
        <Line through={`M0 ${total(0)}H310`} />
        <Line through={staircase(simple)} tone="interest" look="curve" />
        <Line through={staircase(compound)} tone="rate" look="curve" />
        <Line through={`M${x(year) + 10} ${ahead}V${behind}`} tone="total" look="dashed" />
        <Label at={[x(year) + 15, (ahead + behind) / 2]} anchor="start" tone="total" small>
          {year < 16 && 'Lead: '}
          {format.number(lead.abs(), 0)}
        </Label>
        <Label at={[4, total(0) + 22]} anchor="start" tone="total" strong>
          Compound’s steps, against simple’s
        </Label>
        <Label at={[4, total(0) + 41]} anchor="start" tone="interest" strong part="lost">
          Ground lost: {ground.lost}
        </Label>
        <Label at={[4, total(0) + 58]} anchor="start" tone="rate" strong part="won">
          Ground won: {ground.won}
        </Label>
        <Blocks
          boxes={between((step) => [Math.min(step, level), level])}
          tone="interest"
          look="soft"
          part="lost"
        />
        <Blocks boxes={between((step) => [0, Math.min(step, level)])} tone="rate" look="soft" />
        <Blocks boxes={between((step) => [level, Math.max(step, level)])} tone="rate" part="won" />
        <Line through={`M0 ${y(level)}H310`} tone="interest" look="curve" />
        <Ruler x={x} y={y(0)} marks={[1, 4, 8, 12, 16]} tone="periods" />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: `Yr ${year}`,
        axis: 'x',
        place: (at) => [x(Math.max(at, 1.4)), y(0) + 24],
        tone: 'periods',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} simple interest`,
        text: format.rate(rate),
        axis: 'y',
        place: (percent) => [331, y(percent * 10)],
        tone: 'interest',
      },
    ],
  };
});
