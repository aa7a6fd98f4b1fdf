import type { JSX } from 'preact';
import { counting, upTo } from '../../lib/explorables/common/formula.ts';
import type { Decimal } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Tile } from './axes.tsx';
import type { Scale } from './geometry.ts';
import { Block, Blocks, Label, Line } from './marks.tsx';

interface Props {
  /** At the start, and at the end of each year. */
  values: readonly Decimal[];
  multiplier: Decimal;
  x: Scale;
  y: Scale;
  format: Format;
  /** The part that the last bar is. */
  end: string;
  /** Bars come and go, so each new one slides out of the last. */
  grows?: boolean;
}

/** Each bar as a copy of the one before, with interest added or a slice cut off, and the multiplier as a tile between. */
export function GrowthBars({ values, multiplier, x, y, format, end, grows }: Props): JSX.Element {
  const pitch = x(1) - x(0);
  const sides = (year: number): Point => [x(year) - pitch * 0.42, x(year) + pitch * 0.42];
  const tops = values.map(y);
  const [floor, start, second = start] = [y(0), tops[0] ?? 0, tops[1]];
  const falls = multiplier.lt(1);
  /** Each year's interest is what the first year's was, and the rest is interest on interest. */
  const splitOf = (year: number): number => (tops[year - 1] ?? start) - (start - second);

  return (
    <>
      {values.map((value, year) => {
        const [top, before] = [y(value), tops[year - 1] ?? start];
        const name = year ? (year === values.length - 1 ? end : undefined) : 'start';
        const split = falls ? top : splitOf(year);
        const earlier = falls ? [] : counting(1, year - 1);
        return (
          <g key={year} class={year > 1 && grows ? 'arrives' : undefined}>
            <Block
              x={sides(year)}
              y={[floor, Math.max(top, start)]}
              tone="principal"
              look={year ? 'soft' : 'solid'}
              part={name}
            />
            <Blocks
              boxes={earlier.map((at) => [sides(year), [tops[at - 1] ?? 0, splitOf(at)]])}
              tone="interest"
              look="soft"
            />
            <Blocks
              boxes={earlier.map((at) => [sides(year), [splitOf(at), tops[at] ?? 0]])}
              tone="interest-on-interest"
              look="soft"
            />
            {year > 0 && falls && <Block x={sides(year)} y={[before, top]} tone="loss" look="ghost" />}
            {top < before && <Block x={sides(year)} y={[before, split]} tone="interest" part={name} />}
            {top < split - 0.5 && (
              <Block x={sides(year)} y={[split, top]} tone="interest-on-interest" part={name} />
            )}
            {year > 0 && <Line through={`M${sides(year - 1)[1]} ${before}H${sides(year)[0]}`} />}
            <Label
              at={[x(year), falls && floor - top > 16 ? top + 9 : Math.min(top, before) - 9]}
              bare={falls}
              reversed={falls && !year}
              tone={year ? 'total' : 'principal'}
              strong
              small
              part={name}
            >
              {format.number(value, 0)}
            </Label>
            {year > 0 && (
              <Tile x={[x(year - 0.96), x(year - 0.04)]} y={floor + 6} solid part="multiplier count chain">
                ×{upTo(3, multiplier, format)}
              </Tile>
            )}
          </g>
        );
      })}
    </>
  );
}
