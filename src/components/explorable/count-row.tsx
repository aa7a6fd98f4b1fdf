import type { JSX } from 'preact';
import type { Format } from '../../lib/numbers/format.ts';
import { plural } from '../../lib/numbers/words.ts';
import { scale } from './geometry.ts';
import { Label, Line } from './marks.tsx';
import type { Handle } from './view.ts';

interface Row {
  field: string;
  title: string;
  /** What is counted, in the singular. */
  unit: string;
  stops: readonly number[];
  value: number;
  y: number;
}

/** A row of counts to slide along. They stand equally far apart, so 1, 2 and 4 get as much room as 365. */
export function countRow(row: Row, format: Format): { marks: JSX.Element; handle: Handle } {
  const { field, title, unit, stops, value, y } = row;
  const last = stops.length - 1;
  const x = scale([0, last], [26, 332]);
  const write = (count: number): string => format.brief('number', count);
  // A link can ask for a count between two stops, or past the last.
  function place(count: number): number {
    const next = stops.findIndex((stop) => stop >= count);
    return next < 0 ? last : stops[next] === count ? next : next - 0.5;
  }
  return {
    marks: (
      <>
        <Label at={[4, y - 25]} anchor="start" tone="periods" strong>
          {title}
        </Label>
        <Line through={`M${x(0)} ${y}H${x(last)}`} look="grid" />
        {stops.map((stop, index) => (
          <Label at={[x(index), y]} tone="periods" small>
            {write(stop)}
          </Label>
        ))}
      </>
    ),
    handle: {
      field,
      stops,
      words: format.span(value, unit),
      text: write(value),
      axis: 'x',
      place: (count) => [x(place(count)), y],
      tone: 'periods',
      part: plural(unit),
    },
  };
}
