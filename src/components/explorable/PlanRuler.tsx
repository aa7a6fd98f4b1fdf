import type { JSX } from 'preact';
import { PLAN } from '../../lib/explorables/common/plan.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Ruler } from './axes.tsx';
import type { Scale } from './geometry.ts';
import { logScale } from './log-ruler.tsx';
import { Label, Line } from './marks.tsx';

/** The ruler from some sum to the target, which stands at `right`. */
export const rulerFrom = (least: number, right = 334): Scale => logScale([least, PLAN.target], [24, right]);

export const ROW: Point = [52, 92];
export const RULER = ROW[1] + 4;

/** Sums of money on a log scale, with the target flagged and room for a row of tiles. */
export function PlanRuler({ x, format }: { x: Scale; format: Format }): JSX.Element {
  const marks = [1, 2, 4, 8, 16]
    .map((times) => PLAN.start * times)
    .filter((sum) => x(sum) > 0 && x(sum) < 345);
  return (
    <>
      <Line through={`M${x(PLAN.target)} 20V${RULER}`} tone="total" look="curve" part="target" />
      <Label at={[x(PLAN.target), 10]} tone="total" strong part="target">
        Target
      </Label>
      <Ruler x={x} y={RULER} marks={marks} write={format.sum} />
    </>
  );
}
