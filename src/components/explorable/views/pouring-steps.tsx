import model from '../../../lib/explorables/pouring-steps.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 22], [12, 334]);
const y = scale([0, 750], [262, 14]);
const box = (index: number, from: number, to: number): [Point, Point] => [
  [x(index + 1) - 7, x(index + 1) + 7],
  [y(from), y(to)],
];

/** The height that so much water reaches, poured over bars that rise from left to right. */
function waterLevel(bars: readonly number[], water: number): number {
  let under = 0;
  return Math.min(...bars.map((bar, index) => ((under += bar) + water) / (index + 1)));
}

export default view(model, (scene, { format }) => {
  const [steps, level] = [scene.steps.map(Number), Number(scene.level)];
  const short = steps.filter((step) => step < level);
  const water = Math.min(level, waterLevel(short, Number(scene.poured)));
  let needed = Number(scene.gaps);
  // Each tall step gives up its top, until the gaps are full.
  const tall = steps.slice(short.length).map((step, index) => {
    const given = clamp(needed, 0, step - level);
    needed -= given;
    return { index: index + short.length, step, kept: step - given };
  });
  const source = tall[Math.floor((tall.length - 1) * 0.7)];
  return {
    height: 306,
    picture: (
      <>
        <Blocks boxes={steps.map((step, index) => box(index, 0, Math.min(step, level)))} look="soft" />
        <Blocks
          boxes={short.map((step, index) => box(index, step, level))}
          tone="interest"
          look="ghost"
          part="gaps"
        />
        <Blocks
          boxes={[
            ...short.map((step, index) => box(index, step, Math.max(step, water))),
            ...tall.map(({ index, kept }) => box(index, level, kept)),
          ]}
          tone="interest-on-interest"
          part="poured"
        />
        <Blocks
          boxes={tall.map(({ index, step, kept }) => box(index, kept, step))}
          tone="interest-on-interest"
          look="ghost"
          part="poured"
        />
        <Line through={`M4 ${y(level)}H356`} tone="interest" look="curve" />
        <Label at={[4, y(level) - 11]} anchor="start" tone="interest" strong>
          Simple’s step: {format.sum(level)}
        </Label>
        {source && (
          <Line
            through={`M${x(source.index + 1)} ${y(source.step) - 4}C${x(source.index)} ${y(source.step) - 40} ${x(11)} ${y(source.step) - 40} ${x(11)} ${y(level) - 4}m-4 -5l4 5l4 -5`}
            tone="interest-on-interest"
          />
        )}
        <Label at={[4, 52]} anchor="start" tone="interest-on-interest" strong part="poured">
          Above the line: {format.money(scene.poured, 0)}
        </Label>
        <Label at={[4, 32]} anchor="start" tone="interest" strong part="gaps">
          Gaps below the line: {format.money(scene.gaps, 0)}
        </Label>
        <Label at={[4, 12]} anchor="start">
          Each bar is one year’s compound step
        </Label>
        <Ruler x={x} y={y(0)} marks={[1, 5, 10, 15, 20]} ticks={[22]} tone="periods" />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${steps.length}`,
        text: String(steps.length),
        axis: 'x',
        place: (year) => [x(year), y(0) + 22],
        tone: 'periods',
      },
    ],
  };
});
