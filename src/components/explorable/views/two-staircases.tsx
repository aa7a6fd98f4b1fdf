import model from '../../../lib/explorables/two-staircases.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 18], [10, 290]);
const long = scale([0, 26_700], [0, 358]);
const y = scale([0, 4440], [338, 90]);

export default view(model, (scene, { format }) => {
  const { year, years, rate, compoundRate, totals } = scene;
  const [steps, level] = [scene.steps.slice(0, year).map(Number), Number(scene.level)];
  const between = (ends: (step: number) => Point): [Point, Point][] =>
    steps.map((step, index) => [
      [x(index + 1) - 7.5, x(index + 1) + 7.5],
      [y(ends(step)[0]), y(ends(step)[1])],
    ]);
  const runners = [
    [`Simple, ${format.rate(rate)}`, totals[0], 'interest'],
    [`Compound, ${format.rate(compoundRate)}`, totals[1], 'rate'],
  ] as const;
  return {
    height: 382,
    picture: (
      <>
        {runners.map(([name, total, tone], row) => (
          <>
            <Label at={[0, 9 + row * 40]} anchor="start" tone={tone} strong>
              {name}, has {format.money(total, 0)}
            </Label>
            <Block x={[0, long(total)]} y={[19 + row * 40, 36 + row * 40]} tone={tone} />
          </>
        ))}
        <Label at={[0, y(3600)]} anchor="start" tone="total" strong>
          What each year adds
        </Label>
        <Label at={[0, y(3600) + 18]} anchor="start" tone="rate" part="step">
          Bars: compound’s steps
        </Label>
        <Blocks
          boxes={between((step) => [Math.min(step, level), level])}
          tone="interest"
          look="soft"
          part="level"
        />
        <Blocks boxes={between((step) => [0, Math.min(step, level)])} tone="rate" look="soft" part="step" />
        <Blocks boxes={between((step) => [level, Math.max(step, level)])} tone="rate" part="step" />
        <Line through={`M0 ${y(level)}H310`} tone="interest" look="curve" part="level" />
        <Label at={[0, y(3600) + 36]} anchor="start" tone="interest" part="level">
          Line: simple’s step, {format.sum(level)}
        </Label>
        <Ruler x={x} y={y(0)} marks={[1, 5, 10, 15, years]} tone="periods" />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: `Yr ${year}`,
        axis: 'x',
        place: (at) => [x(Math.max(at, 2)), y(0) + 24],
        tone: 'periods',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} simple interest`,
        text: format.rate(rate),
        axis: 'y',
        place: (percent) => [328, y(percent * 10)],
        tone: 'interest',
      },
    ],
  };
});
