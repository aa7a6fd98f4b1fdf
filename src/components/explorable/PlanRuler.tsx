import type { JSX } from 'preact';
import { PLAN } from '../../lib/explorables/common/plan.ts';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Ruler } from './axes.tsx';
import { scale, type Scale } from './geometry.ts';
import { logScale } from './log-ruler.tsx';
import { Block, Blocks, Label } from './marks.tsx';

/** The ruler, from some sum up to the target. */
export const rulerFrom = (least: number): Scale => logScale([least, PLAN.target], [24, 334]);

const y = scale([0, PLAN.target], [140, 22]);
export const ROW: Point = [y(0) + 4, y(0) + 34];
export const RULER = ROW[1] + 4;

/** Sums of money on a log scale, with room for a row of tiles. Each of `sums` has a bar, from the start to the target. */
export function PlanRuler({
  sums,
  x,
  format,
}: {
  sums: readonly Numeric[];
  x: Scale;
  format: Format;
}): JSX.Element {
  const [start = 0] = sums;
  const bar = (sum: Numeric): [Point, Point] => [
    [x(sum) - 8, x(sum) + 8],
    [y(0), y(sum)],
  ];
  return (
    <>
      <Blocks boxes={sums.slice(1).map(bar)} tone="principal" look="soft" />
      <Block x={bar(start)[0]} y={bar(start)[1]} tone="principal" part="start" />
      <Block x={bar(PLAN.target)[0]} y={bar(PLAN.target)[1]} tone="total" part="target" />
      <Label
        at={[Math.max(x(start) + 8, 90), y(start) - (x(start) < 82 ? 26 : 10)]}
        anchor="end"
        tone="principal"
        strong
        part="start"
      >
        Start: {format.money(start, 0)}
      </Label>
      <Label at={[358, 10]} anchor="end" tone="total" strong part="target">
        Target: {format.sum(PLAN.target)}
      </Label>
      <Ruler
        x={x}
        y={RULER}
        marks={[1, 2, 4, 8].map((times) => PLAN.start * times).filter((sum) => x(sum) > 0)}
        write={format.sum}
      />
    </>
  );
}
