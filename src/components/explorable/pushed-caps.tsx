import type { Caps } from '../../lib/explorables/common/caps.ts';
import { digits } from '../../lib/explorables/common/formula.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import { Baseline } from './axes.tsx';
import { scale } from './geometry.ts';
import { Block, Bracket, Glide, Label, Line } from './marks.tsx';
import type { Drawn } from './view.ts';

interface Words {
  /** Under each bar, counted from 1. */
  name(bar: number): string;
  /** What the bars are, in the plural. */
  noun: string;
}

const FLOOR = 282;
const RIGHT = 272;

/** Each cap is the step up to the bar on its left, so pushed sideways they make one pile. */
export function pushedCaps(
  { bars, caps, top, pushed, pile, done }: Caps,
  most: number,
  { name, noun }: Words,
  format: Format,
): Drawn {
  const pitch = RIGHT / bars.length;
  const x = (bar: number): number => (bar - 0.5) * pitch;
  const half = pitch / 2 - 2;
  const y = scale([0, most], [FLOOR, 86]);
  const levels = [top, ...bars];
  const last = bars[bars.length - 1] ?? 0;
  return {
    height: FLOOR + 24,
    picture: (
      <>
        {bars.map((bar, index) => {
          const [at, cap]: [number, Point] = [x(index + 1), [y(bar), y(levels[index] ?? 0)]];
          return (
            <>
              <Block
                x={[at - half, at + half]}
                y={[FLOOR, y(bar)]}
                tone="deposits"
                part={index === bars.length - 1 ? 'last' : undefined}
              />
              <Label at={[at, FLOOR - 14]} reversed small>
                {digits(bar, format)}
              </Label>
              <Label at={[at, FLOOR + 13]} tone="periods" small>
                {name(index + 1)}
              </Label>
              {index + 1 < pushed && (
                <Block x={[at - half, at + half]} y={cap} tone="interest" look="ghost" />
              )}
            </>
          );
        })}
        {caps.map((cap, index) => (
          <Glide key={index} by={[x(Math.max(index + 1, pushed)), 0]} flies>
            <Block
              x={[-half, half]}
              y={[y(levels[index + 1] ?? 0), y(levels[index] ?? 0)]}
              tone="interest"
              part="pile"
            />
            <Label at={[0, (y(levels[index + 1] ?? 0) + y(levels[index] ?? 0)) / 2]} reversed small>
              {digits(cap, format)}
            </Label>
          </Glide>
        ))}
        <Baseline y={FLOOR} />
        <Line through={`M0 ${y(top)}H${RIGHT + 4}`} tone="total" look="dashed" part="top" />
        <Label at={[RIGHT + 10, y(top) - 4]} anchor="start" tone="total" strong part="top">
          {digits(top, format)}
        </Label>
        {done && (
          <>
            <Bracket
              from={[RIGHT + 6, y(top)]}
              to={[RIGHT + 6, y(last)]}
              tick={-5}
              tone="interest"
              part="pile"
            />
            <Label
              at={[RIGHT + 12, (y(top) + y(last)) / 2 - 7]}
              anchor="start"
              tone="interest"
              small
              part="pile"
            >
              All the caps
            </Label>
            <Label
              at={[RIGHT + 12, (y(top) + y(last)) / 2 + 8]}
              anchor="start"
              tone="interest"
              strong
              part="pile"
            >
              {digits(pile, format)}
            </Label>
            <Label at={[RIGHT + 10, y(last) + 4]} anchor="start" tone="deposits" strong part="last">
              {digits(last, format)}
            </Label>
          </>
        )}
      </>
    ),
    handles: [
      {
        field: 'pushed',
        value: pushed,
        range: [1, bars.length, 1],
        words: `${format.span(pushed, 'cap')} in the pile`,
        axis: 'x',
        place: (bar) => [x(bar), y(top) - 17],
        object: [x(pushed), (y(top) + y(levels[pushed] ?? 0)) / 2],
        tone: 'interest',
        part: 'pile',
      },
    ],
    switches: [3, 4, 5].map((count, index) => ({
      text: `${count} ${noun}`,
      at: [62 + index * 118, 22],
      width: 110,
      sets: { count: String(count), pushed: '1' },
      pressed: count === bars.length,
      tone: 'deposits',
    })),
  };
}
