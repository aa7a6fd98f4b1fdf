import type { JSX } from 'preact';
import { counting, digits, upTo } from '../../lib/explorables/common/formula.ts';
import { type Decimal, ZERO } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Tile } from './axes.tsx';
import type { Scale } from './geometry.ts';
import { Block, Blocks, Label, Line } from './marks.tsx';

interface Props {
  /** At the start, and at the end of each year. */
  values: readonly Decimal[];
  /** What each year adds or takes away. */
  changes: readonly Decimal[];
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
export function GrowthBars({ values, changes, multiplier, x, y, format, end, grows }: Props): JSX.Element {
  const pitch = x(1) - x(0);
  const sides = (year: number): Point => [x(year) - pitch * 0.42, x(year) + pitch * 0.42];
  const tops = values.map(y);
  const [floor, start, second = start] = [y(0), tops[0] ?? 0, tops[1]];
  const falls = multiplier.lt(1);

  /** The interest of some years, on one bar: what the principal earned, and what earlier interest earned. */
  function interest(bar: number, years: number[], look: 'solid' | 'soft', part?: string): JSX.Element {
    const from = (year: number): number => tops[year - 1] ?? 0;
    const split = (year: number): number => from(year) - (start - second);
    return (
      <>
        <Blocks
          boxes={years.map((year) => [sides(bar), [from(year), split(year)]])}
          tone="interest"
          look={look}
          part={part}
        />
        <Blocks
          boxes={years.filter((year) => year > 1).map((year) => [sides(bar), [split(year), tops[year] ?? 0]])}
          tone="interest-on-interest"
          look={look}
          part={part}
        />
      </>
    );
  }

  return (
    <>
      {values.map((value, year) => {
        const [top, before] = [y(value), tops[year - 1] ?? start];
        const name = year ? (year === values.length - 1 ? end : undefined) : 'start';
        const change = changes[year - 1] ?? ZERO;
        return (
          <g key={year} class={year > 1 && grows ? 'arrives' : undefined}>
            <Block
              x={sides(year)}
              y={[floor, Math.max(top, start)]}
              tone="principal"
              look={year ? 'soft' : 'solid'}
              part={name}
            />
            {year > 0 && falls && <Block x={sides(year)} y={[before, top]} tone="loss" look="ghost" />}
            {top < before && interest(year, counting(1, year - 1), 'soft', name)}
            {top < before && interest(year, [year], 'solid', name)}
            {year > 0 && <Line through={`M${sides(year - 1)[1]} ${before}H${sides(year)[0]}`} />}
            {!change.isZero() && (
              <Label at={[x(year), Math.min(top, before) - 9]} tone={falls ? 'loss' : 'interest'} small>
                {falls ? '−' : '+'}
                {pitch > 50 ? digits(change.abs(), format) : format.number(change.abs(), 0)}
              </Label>
            )}
            <Label
              at={[
                x(year),
                falls && floor - top > 16 ? top + 9 : Math.min(top, before) - (change.isZero() ? 9 : 23),
              ]}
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
              <Tile x={[x(year - 0.96), x(year - 0.04)]} y={floor + 6} part="multiplier count chain">
                ×{upTo(3, multiplier, format)}
              </Tile>
            )}
          </g>
        );
      })}
    </>
  );
}
