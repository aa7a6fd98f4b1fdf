import type { JSX } from 'preact';
import { counting } from '../../lib/explorables/common/formula.ts';
import type { Format } from '../../lib/numbers/format.ts';
import { Ruler } from './axes.tsx';
import { scale, type Scale } from './geometry.ts';

const along = scale([Math.log(1000), Math.log(4000)], [24, 336]);

/** Places a sum on the log scale that the pictures of solving backwards share. */
export const onMoneyRuler: Scale = (value) => along(Math.log(Number(value)));

export function MoneyRuler({ y, format }: { y: number; format: Format }): JSX.Element {
  return (
    <Ruler
      x={onMoneyRuler}
      y={y}
      marks={[1000, 1500, 2000, 3000, 4000]}
      ticks={counting(10, 40).map((hundreds) => hundreds * 100)}
      tone="total"
      write={format.sum}
    />
  );
}
