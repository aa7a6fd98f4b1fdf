// The stage for solving backwards: years across, money up a log scale, and a tile for each year's rise.
import type { ComponentChildren, JSX } from 'preact';
import { counting } from '../../lib/explorables/common/formula.ts';
import { PLAN } from '../../lib/explorables/common/plan.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Levels } from './axes.tsx';
import type { Scale } from './geometry.ts';
import { logScale } from './log-ruler.tsx';
import { Block, Blocks, Label, Line } from './marks.tsx';
import { type Switch, WIDTH } from './view.ts';

export const FLOOR = 280;
export const height = logScale([PLAN.start, PLAN.target], [FLOOR, 44]);
const TALL: Point = [312, 356];

/** Doublings of the plan's start. */
export function PlanLevels({ y = height, format }: { y?: Scale; format: Format }): JSX.Element {
  const levels = [1, 2, 4].map((times) => PLAN.start * times);
  return <Levels y={y} levels={levels} across={[0, WIDTH]} write={format.sum} />;
}

export function Target({ y = height, format }: { y?: Scale; format: Format }): JSX.Element {
  return (
    <>
      <Line through={`M0 ${y(PLAN.target)}H${WIDTH}`} tone="total" look="curve" part="target" />
      <Label at={[0, y(PLAN.target) - 11]} anchor="start" tone="total" strong part="target">
        Target: {format.sum(PLAN.target)}
      </Label>
    </>
  );
}

/** A row of three switches under the graph. */
export function choices(
  values: readonly number[],
  chosen: number,
  describe: (value: number) => Pick<Switch, 'text' | 'sets' | 'tone'>,
): Switch[] {
  return values.map((value, index) => ({
    ...describe(value),
    at: [62 + index * 118, FLOOR + 68],
    width: 110,
    pressed: value === chosen,
  }));
}

interface StepsProps {
  x: Scale;
  /** The height in the picture at year 0, 1, 2… */
  heights: readonly number[];
  part: string;
  write(year: number): string;
}

/** Each year's tile stands on the balance that the year starts with. */
export function TileSteps({ x, heights, part, write }: StepsProps): JSX.Element {
  const tiles = counting(1, heights.length - 1).map((year) => {
    const [from = 0, to = 0] = heights.slice(year - 1);
    return { year, from, to };
  });
  return (
    <>
      <Blocks
        boxes={tiles.map(({ year, from }) => [
          [x(year - 1), x(year)],
          [FLOOR + 6, from],
        ])}
        tone="principal"
        look="faint"
      />
      <Blocks
        boxes={tiles.map(({ year, from, to }) => [
          [x(year - 1), x(year)],
          [from, to],
        ])}
        tone="rate"
        part={part}
      />
      {tiles
        .filter(({ from, to }) => from - to > 12)
        .map(({ year, from, to }) => (
          <Label at={[x(year - 0.5), (from + to) / 2]} reversed small>
            {write(year)}
          </Label>
        ))}
    </>
  );
}

type TallProps = Pick<StepsProps, 'x' | 'heights'> & { top?: number; children: ComponentChildren };

/** The one tile that goes from the start to the target, ruled where each year's tile ends. */
export function TallTile({ x, heights, top = height(PLAN.target), children }: TallProps): JSX.Element {
  const cuts = heights.flatMap((level, year) =>
    level > top + 0.5 ? [`M${x(year)} ${level}H${TALL[1]}`] : [],
  );
  return (
    <>
      <Block x={TALL} y={[heights[0] ?? FLOOR, top]} tone="second" look="soft" part="factor" />
      <Line through={cuts.join('')} tone="second" look="dashed" />
      <Label at={[TALL[1], top - 11]} anchor="end" tone="second" strong part="factor">
        {children} tile
      </Label>
    </>
  );
}
