import model from '../../../lib/explorables/two-staircases.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 16], [12, 284]);
const y = scale([0, 2000], [330, 20]);
/** The last steps are cut off here, so that the early ones can be seen. */
const TOP = 2080;

export default view(model, ({ years, rate, passed, ...scene }, { format }) => {
  const [steps, level] = [scene.steps.slice(0, passed).map(Number), Number(scene.level)];
  const between = (ends: (step: number) => Point): [Point, Point][] =>
    steps.map((step, index) => [
      [x(index + 1) - 9, x(index + 1) + 9],
      [y(ends(step)[0]), y(Math.min(TOP, ends(step)[1]))],
    ]);
  const top = Math.max(y(steps.at(-1) ?? 0), y(TOP));
  return {
    height: 356,
    picture: (
      <>
        <Blocks
          boxes={between((step) => [Math.min(step, level), level])}
          tone="interest"
          look="soft"
          part="lost"
        />
        <Blocks boxes={between((step) => [0, Math.min(step, level)])} tone="rate" look="faint" />
        <Blocks boxes={between((step) => [level, Math.max(step, level)])} tone="rate" part="won" />
        {steps.map(
          (step, index) =>
            step > TOP && (
              <Label at={[x(index + 1), y(TOP) + 10]} reversed strong>
                ↑
              </Label>
            ),
        )}
        <Line through={`M0 ${y(level)}H310`} tone="interest" look="curve" />
        <Label at={[2, y(level) - 10]} anchor="start" tone="interest" strong small>
          Simple’s step: {format.sum(level)}
        </Label>
        <Label at={[x(1) - 5, y(level) + 12]} anchor="start" tone="total" strong small bare part="lost">
          Lost
        </Label>
        <Label at={[x(Math.min(passed, 14)) - 14, top + 4]} anchor="end" tone="rate" strong part="won">
          Won back
        </Label>
        <Label at={[x(passed) + 5, y(0) - 11]} anchor="end" tone="rate" small bare>
          Compound’s steps
        </Label>
        <Ruler
          x={x}
          y={y(0)}
          marks={[1, 4, 8, 12, years]}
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
        tone: 'interest',
      },
    ],
  };
});
