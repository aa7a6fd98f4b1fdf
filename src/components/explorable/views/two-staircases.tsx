import model from '../../../lib/explorables/two-staircases.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 17], [12, 284]);
const y = scale([0, 3700], [310, 22]);
const sides = (index: number): Point => [x(index + 1) - 8.5, x(index + 1) + 8.5];

export default view(model, ({ rate, under, passed, ...scene }, { format }) => {
  const [steps, level] = [scene.steps.slice(0, passed).map(Number), Number(scene.level)];
  const between = (ends: (step: number) => Point): [Point, Point][] =>
    steps.map((step, index) => [sides(index), [y(ends(step)[0]), y(ends(step)[1])]]);
  return {
    height: 336,
    picture: (
      <>
        <Blocks
          boxes={scene.steps.slice(passed).map((step, index) => [sides(passed + index), [y(0), y(step)]])}
          look="faint"
        />
        <Blocks boxes={between((step) => [Math.min(step, level), level])} tone="loss" look="ghost" />
        <Blocks boxes={between((step) => [0, Math.min(step, level)])} tone="rate" look="soft" />
        <Blocks boxes={between((step) => [level, Math.max(step, level)])} tone="rate" part="step" />
        <Line through={`M0 ${y(level)}H310`} tone="interest" look="curve" part="level" />
        <Label at={[2, y(level) - 10]} anchor="start" tone="interest" strong small part="level">
          Simple’s step: {format.sum(level)}
        </Label>
        <Label at={[x(1) - 5, y(level) + 2 + under]} anchor="start" tone="loss" strong small>
          Lost
        </Label>
        <Label at={[x(passed) - 12, y(steps.at(-1) ?? 0) + 2]} anchor="end" tone="rate" strong part="step">
          Won back
        </Label>
        <Label at={[x(steps.length) + 5, y(0) - 11]} anchor="end" tone="total" small bare>
          Compound’s steps
        </Label>
        <Ruler
          x={x}
          y={y(0)}
          marks={[1, 5, 10, 15]}
          ticks={[scene.steps.length]}
          tone="periods"
          write={(year) => (year > 1 ? String(year) : 'Yr 1')}
        />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)} simple interest`,
        text: format.rate(rate),
        axis: 'y',
        place: (percent) => [328, y(percent * 10)],
        object: [x(under), y(level)],
        tone: 'interest',
        part: 'level',
      },
    ],
  };
});
