import type { JSX } from 'preact';
import { upTo } from '../../lib/explorables/common/formula.ts';
import { Decimal } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Tile } from './axes.tsx';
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
  /** Each tile stands for several joined into one. */
  joined?: boolean;
}

/** Each bar as a copy of the one before, with a cap added or a slice cut off, and the multiplier as a tile between. */
export function GrowthBars({ values, multiplier, x, y, format, end, grows, joined }: Props): JSX.Element {
  const pitch = x(1) - x(0);
  const sides = (year: number): Point => [x(year) - pitch * 0.38, x(year) + pitch * 0.38];
  const [floor, start] = [y(0), y(values[0] ?? 0)];
  return (
    <>
      {values.map((value, year) => {
        const [top, before] = [y(value), y(values[year - 1] ?? value)];
        const name = year ? (year === values.length - 1 ? end : undefined) : 'start';
        const falls = top > before;
        return (
          <g key={year} class={year > 1 && grows ? 'arrives' : undefined}>
            <Block
              x={sides(year)}
              y={[floor, Math.max(top, start)]}
              tone="principal"
              look={year ? 'soft' : 'solid'}
              part={name}
            />
            {before < start && (
              <Block x={sides(year)} y={[start, before]} tone="rate" look="soft" part={name} />
            )}
            {top !== before && (
              <Block
                x={sides(year)}
                y={[before, top]}
                tone={falls ? 'loss' : 'rate'}
                look={falls ? 'ghost' : 'solid'}
                part={falls ? undefined : name}
              />
            )}
            {year > 0 && (
              <Line
                through={[
                  [sides(year - 1)[1], before],
                  [sides(year)[0], before],
                ]}
              />
            )}
            <Label
              at={[x(year), falls && floor - top > 20 ? top + 9 : Math.min(top, before) - 9]}
              bare={falls}
              tone={year ? 'total' : 'principal'}
              strong={Boolean(name)}
              small
              part={name}
            >
              {format.number(value, 0)}
            </Label>
            {year > 0 && (
              <Tile x={[x(year - 0.96), x(year - 0.04)]} y={floor + 6} solid={joined} part="multiplier count">
                ×{upTo(3, multiplier, format)}
              </Tile>
            )}
          </g>
        );
      })}
    </>
  );
}
