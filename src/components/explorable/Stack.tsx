import type { JSX } from 'preact';
import { Decimal } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import type { Scale } from './geometry.ts';
import { Block, Label } from './marks.tsx';

interface Props {
  /** From the bottom up. */
  values: readonly Decimal[];
  x: Point;
  floor: number;
  tall: Scale;
  format: Format;
  tone?: Tone;
  part(index: number): string;
}

/** Payments piled up, each with its worth on it where there is room. */
export function Stack({ values, x, floor, tall, format, tone = 'deposits', part }: Props): JSX.Element {
  let top = floor;
  return (
    <>
      {values.map((value, index) => {
        const bottom = top;
        top -= tall(value);
        return (
          <>
            <Block x={x} y={[bottom, top]} tone={tone} part={part(index)} />
            {bottom - top >= 14 && (
              <Label at={[(x[0] + x[1]) / 2, (bottom + top) / 2]} small reversed>
                {format.number(value, 0)}
              </Label>
            )}
          </>
        );
      })}
    </>
  );
}
