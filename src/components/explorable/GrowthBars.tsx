import type { JSX } from 'preact';
import type { Decimal } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Scale } from './geometry.ts';
import { Block, Label, Line } from './marks.tsx';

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

/** Each bar as a copy of the one before, with a cap added or a slice cut off, and the multiplier as a tile between. */
export function GrowthBars({ values, multiplier, x, y, format, end, grows }: Props): JSX.Element {
  const pitch = x(1) - x(0);
  const sides = (year: number): Point => [x(year) - pitch * 0.38, x(year) + pitch * 0.38];
  const floor = y(0);
  return (
    <>
      {values.map((value, year) => {
        const [top, before] = [y(value), y(values[year - 1] ?? value)];
        const name = year ? (year === values.length - 1 ? end : undefined) : 'start';
        const tile = x(year - 0.5);
        return (
          <g key={year} class={year > 1 && grows ? 'arrives' : undefined}>
            <Block
              x={sides(year)}
              y={[floor, Math.max(top, before)]}
              tone={year ? 'muted' : 'principal'}
              look={year ? 'faint' : 'solid'}
              part={name}
            />
            {top !== before && (
              <Block
                x={sides(year)}
                y={[before, top]}
                tone="rate"
                look={top < before ? 'solid' : 'ghost'}
                part={name}
              />
            )}
            {year > 0 && (
              <Line
                through={[
                  [sides(year - 1)[0], before],
                  [sides(year)[0], before],
                ]}
                look="dashed"
              />
            )}
            <Label
              at={[x(year), top > before ? top + 9 : top - 9]}
              bare={top > before}
              tone={year ? 'total' : 'principal'}
              strong={Boolean(name)}
              small
              part={name}
            >
              {format.number(value, 0)}
            </Label>
            {year > 0 && (
              <>
                <Block
                  x={[tile - pitch * 0.46, tile + pitch * 0.46]}
                  y={[floor + 6, floor + 25]}
                  tone="rate"
                  look="faint"
                  part="multiplier count"
                />
                <Label at={[tile, floor + 15.5]} tone="rate" small bare part="multiplier">
                  ×{format.number(multiplier.toDecimalPlaces(3))}
                </Label>
              </>
            )}
          </g>
        );
      })}
    </>
  );
}
