import type { ComponentChildren } from 'preact';
import type { Caps, Cases } from '../../lib/explorables/common/caps.ts';
import { counting, digits } from '../../lib/explorables/common/formula.ts';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { Baseline } from './axes.tsx';
import { scale } from './geometry.ts';
import { Block, Blocks, Bracket, Glide, Label, Line } from './marks.tsx';
import type { Drawn } from './view.ts';

interface Words {
  /** What the bars are. */
  bars: string;
  /** Names one, counted from 1, where there is room. */
  each?(bar: number): string;
  /** What the two ends of the pile are. */
  top: ComponentChildren;
  bottom: ComponentChildren;
  /** Names an outline, before the first bar, which that bar's cap reaches. */
  neighbour?: string;
}

const FLOOR = 282;
const RIGHT = 258;

/** Each cap is the step up to the bar on its left, so pushed sideways they make one pile. */
export function pushedCaps(scene: Caps & { cases: Cases }, words: Words, format: Format): Drawn {
  const { bars, caps, top, pushed, pile, done, cases } = scene;
  const before = words.neighbour ? 1 : 0;
  const pitch = RIGHT / (bars.length + before);
  const x = (bar: number): number => (bar + before - 0.5) * pitch;
  const half = pitch * 0.48;
  const y = scale([0, Number(top)], [FLOOR, 86]);
  const levels = [top, ...bars].map(y);
  const last = bars[bars.length - 1] ?? 0;
  const cap = (index: number): Point => [levels[index + 1] ?? 0, levels[index] ?? 0];
  const note = (level: number, tone: Tone, part: string, name: ComponentChildren, sum: Numeric) => (
    <>
      <Label at={[RIGHT + 12, level - 8]} anchor="start" tone={tone} small part={part}>
        {name}
      </Label>
      <Label at={[RIGHT + 12, level + 8]} anchor="start" tone={tone} strong part={part}>
        {digits(sum, format)}
      </Label>
    </>
  );
  return {
    height: FLOOR + 24,
    picture: (
      <>
        {words.neighbour && (
          <Block x={[x(0) - half, x(0) + half]} y={[FLOOR, y(top)]} tone="deposits" look="ghost" part="top" />
        )}
        {words.neighbour && pitch <= 50 && (
          <g transform={`translate(${x(0)} ${FLOOR - 6}) rotate(-90)`}>
            <Label at={[0, 0]} anchor="start" tone="deposits" small bare>
              {words.neighbour}: {digits(top, format)}
            </Label>
          </g>
        )}
        {words.neighbour &&
          pitch > 50 &&
          [words.neighbour, digits(top, format)].map((line, row) => (
            <Label at={[x(0), FLOOR - 30 + row * 16]} tone="deposits" small bare>
              {line}
            </Label>
          ))}
        <Blocks
          boxes={bars.map((bar, index) => [
            [x(index + 1) - half, x(index + 1) + half],
            [FLOOR, y(bar)],
          ])}
          tone="deposits"
        />
        <Blocks
          boxes={counting(1, pushed - 1).map((bar) => [[x(bar) - half, x(bar) + half], cap(bar - 1)])}
          tone="interest"
          look="ghost"
        />
        {caps.map((size, index) => (
          <Glide key={`${bars.length} ${index}`} by={[x(Math.max(index + 1, pushed)), 0]} flies>
            <Block x={[-half, half]} y={cap(index)} tone="interest" part="pile" />
            {pitch > 50 && (
              <Label at={[0, (cap(index)[0] + cap(index)[1]) / 2]} reversed small>
                {digits(size, format)}
              </Label>
            )}
          </Glide>
        ))}
        {pitch > 50 &&
          bars.map((bar, index) =>
            [digits(bar, format), words.each?.(index + 1)].map(
              (line, row) =>
                line && (
                  <Label at={[x(index + 1), FLOOR - 10 - row * 16]} reversed small>
                    {line}
                  </Label>
                ),
            ),
          )}
        {pitch > 50 && (
          <Line
            through={counting(2 - before, bars.length)
              .map((bar) => `M${x(bar - 1) - half} ${levels[bar - 1]}H${x(bar) + half}`)
              .join('')}
            tone="total"
            look={pushed > 1 ? 'dashed' : 'dashed-curve'}
          />
        )}
        <Baseline y={FLOOR} />
        <Label at={[0, FLOOR + 14]} anchor="start" tone="deposits" small>
          {words.bars}
        </Label>
        {done && (
          <>
            <Line through={`M0 ${y(top)}H${RIGHT + 6}`} tone="total" look="dashed" part="top" />
            {note(y(top) - 8, 'total', 'top', words.top, top)}
            {note(Math.min(y(last) + 8, FLOOR - 18), 'deposits', 'last', words.bottom, last)}
            <Bracket
              from={[RIGHT + 6, y(top)]}
              to={[RIGHT + 6, y(last)]}
              tick={-5}
              tone="interest"
              part="pile"
            />
            {note((y(top) + y(last)) / 2, 'interest', 'pile', 'All the caps', pile)}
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
        place: (bar) => [Math.max(14, x(bar)), y(top) - 17],
        object: [x(pushed), y(top) + 22],
        tone: 'interest',
        part: 'pile',
      },
    ],
    switches: Object.entries(cases).map(([size, { count, rate }], index) => ({
      text: `${count} yr, ${format.rate(rate)}`,
      at: [62 + index * 118, 22],
      width: 110,
      sets: { size, pushed: '1' },
      pressed: count === bars.length,
      tone: 'deposits',
    })),
  };
}
