import type { JSX } from 'preact';
import { digits, upTo } from '../../lib/explorables/common/formula.ts';
import { type Decimal, ZERO } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Tile } from './axes.tsx';
import type { Scale } from './geometry.ts';
import { Block, Label, Line } from './marks.tsx';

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

  /** So many years' interest, from one height to another: what the principal earned, and on it what the interest earned. */
  function interest(
    bar: number,
    [from, to]: Point,
    years: number,
    look: 'solid' | 'soft',
    part?: string,
  ): JSX.Element {
    const split = from - (start - second) * years;
    return (
      <>
        <Block x={sides(bar)} y={[from, split]} tone="interest" look={look} part={part} />
        {split - to > 0.5 && (
          <Block x={sides(bar)} y={[split, to]} tone="interest-on-interest" look={look} part={part} />
        )}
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
            {before < start && interest(year, [start, before], year - 1, 'soft', name)}
            {top < before && interest(year, [before, top], 1, 'solid', name)}
            {year > 0 && <Line through={`M${sides(year - 1)[1]} ${before}H${sides(year)[0]}`} />}
            {!change.isZero() && (
              <Label at={[x(year), Math.min(top, before) - 9]} tone={falls ? 'loss' : 'muted'} small>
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
