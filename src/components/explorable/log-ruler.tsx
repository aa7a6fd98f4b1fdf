import type { JSX } from 'preact';
import { counting } from '../../lib/explorables/common/formula.ts';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { type Scale, scale } from './geometry.ts';
import { Block, Blocks, Label } from './marks.tsx';

/** Maps `from`…`to` onto `span` so that equal distances multiply. */
export function logScale([from, to]: Point, span: Point): Scale {
  const even = scale([Math.log(from), Math.log(to)], span);
  return (value) => even(Math.log(Number(value)));
}

/** The same, on the way from an ordinary ruler at a `power` of 1, through the log scale at 0, and beyond. */
export function squeezed(power: number, [from, to]: Point, span: Point): Scale {
  const bent = (value: number): number => (power ? value ** power : Math.log(value));
  const even = scale([bent(from), bent(to)], span);
  return (value) => even(bent(Number(value)));
}

/** A ruler of multipliers writes its marks as ×1.5. */
export const timesMark =
  (format: Format) =>
  (mark: number): string =>
    `×${format.number(mark)}`;

interface RowProps {
  x: Point;
  y: Point;
  /** How many tiles fill it. The last may be a part of one. */
  count: Numeric;
  tone?: Tone;
  /** The parts that the first tile and the whole row are. */
  first?: string;
  part?: string;
}

/** Equal tiles, end to end, numbered where there is room. */
export function TileRow({ x: [left, right], y, count, tone = 'rate', first, part }: RowProps): JSX.Element {
  const many = Number(count);
  const width = (right - left) / many;
  const sides = (tile: number): Point => [left + width * (tile - 1), left + width * Math.min(tile, many)];
  const tiles = counting(1, Math.ceil(many - 1e-9));
  const rest = many % 1 < 0.95 ? (many % 1).toFixed(1) : String(tiles.length);
  const words = (tile: number): string => (tile <= many + 1e-9 ? String(tile) : rest);
  const fits = (tile: number): boolean =>
    sides(tile)[1] - sides(tile)[0] > 4 + 6 * words(Math.max(tile, Math.floor(many))).length;
  return (
    <>
      <Blocks boxes={tiles.slice(1).map((tile) => [sides(tile), y])} tone={tone} look="soft" part={part} />
      <Block x={sides(1)} y={y} tone={tone} part={first} />
      {tiles.filter(fits).map((tile) => (
        <Label
          at={[(sides(tile)[0] + sides(tile)[1]) / 2, (y[0] + y[1]) / 2]}
          tone="total"
          reversed={tile === 1}
          small
          bare
        >
          {words(tile)}
        </Label>
      ))}
    </>
  );
}
