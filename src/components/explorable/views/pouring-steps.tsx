import model from '../../../lib/explorables/pouring-steps.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 26], [8, 298]);
const y = scale([0, 1090], [300, 8]);
const box = (index: number, from: number, to: number): [Point, Point] => [
  [x(index + 1) - 5.4, x(index + 1) + 5.4],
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
  const source = tall.filter(({ step, kept }) => kept < step).at(-1);
  const compound = { tone: 'interest-on-interest', part: 'poured' } as const;
  return {
    height: 344,
    picture: (
      <>
        <Blocks
          boxes={steps.map((step, index) => box(index, 0, Math.min(step, level)))}
          tone={compound.tone}
          look="soft"
        />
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
          {...compound}
        />
        <Blocks
          boxes={tall.map(({ index, step, kept }) => box(index, kept, step))}
          look="ghost"
          {...compound}
        />
        <Line through={`M0 ${y(level)}H310`} tone="interest" look="curve" />
        <Label at={[332, y(level) + 24]} tone="interest" small>
          Simple’s
        </Label>
        <Label at={[332, y(level) + 38]} tone="interest" small>
          step
        </Label>
        {source && (
          <Line
            through={`M${x(source.index + 1)} ${y(source.step) - 4}C${x(source.index)} ${Math.max(50, y(source.step) - 40)} ${x(2)} ${y(level) - 70} ${x(2)} ${y(water) - 3}m-4 -5l4 5l4 -5`}
            tone={compound.tone}
          />
        )}
        <Label at={[4, 12]} anchor="start" tone="interest" strong part="gaps">
          Gaps made so far: {format.money(scene.gaps, 0)}
        </Label>
        <Label at={[4, 32]} anchor="start" strong {...compound}>
          Spare so far: {format.money(scene.poured, 0)}
        </Label>
        <Ruler x={x} y={y(0)} marks={[1, 5, 10, 15, 20, 25]} ticks={[26]} tone="periods" />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${steps.length}`,
        text: `Yr ${steps.length}`,
        axis: 'x',
        place: (year) => [x(year), y(0) + 22],
        tone: 'periods',
      },
      {
        field: 'rate',
        words: `${format.rate(scene.rate)} simple interest`,
        text: format.sum(scene.level),
        axis: 'y',
        place: (percent) => [331, y(percent * 10)],
        tone: 'interest',
      },
    ],
  };
});
