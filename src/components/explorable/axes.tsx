import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { clamp, path, type Scale } from './geometry.ts';
import { Block, Label, Line } from './marks.tsx';
import { WIDTH } from './view.ts';

interface RulerProps {
  x: Scale;
  y: number;
  /** The values that get a tick and a label. The line runs from the first to the last. */
  marks: readonly number[];
  /** Values that get a short tick alone. */
  ticks?: readonly number[];
  write?(mark: number): string;
  tone?: Tone;
}

/** Where the picture's knobs stand, so that an axis leaves no half of a number showing from under one. */
export const Knobs = createContext<readonly { at: Point; text?: string }[]>([]);

/** A line across the picture, with its numbers below it. */
export function Ruler({ x, y, marks, ticks = [], write = String, tone }: RulerProps): JSX.Element {
  const ends = [Math.min(...marks, ...ticks), Math.max(...marks, ...ticks)];
  const tick = (length: number) => (at: number) => `M${x(at)} ${y}v${length}`;
  const knobs = useContext(Knobs).filter(({ at }) => Math.abs(at[1] - y - 15) < 16);
  const isCovered = (mark: number): boolean =>
    knobs.some(({ at, text = '' }) => Math.abs(at[0] - x(mark)) < 17 + (text + write(mark)).length * 3.4);
  return (
    <>
      <Line
        through={
          path(ends.map((end) => [x(end), y])) + marks.map(tick(6)).join('') + ticks.map(tick(3)).join('')
        }
      />
      {marks.map((mark) => (
        <Label at={[x(mark), y + 15]} tone={tone} small covered={isCovered(mark)}>
          {write(mark)}
        </Label>
      ))}
    </>
  );
}

/** A ruler of years names its unit at its first mark. */
export const yearMark = (year: number): string => (year ? String(year) : 'Yr 0');

/** The line that a picture's bars stand on. */
export function Baseline({ y }: { y: number }): JSX.Element {
  return <Line through={`M0 ${y}H${WIDTH}`} />;
}

/** The years of a timeline, from today. */
export function Years({ x, y, last }: { x: Scale; y: number; last: number }): JSX.Element {
  return (
    <>
      {Array.from({ length: last + 1 }, (_, at) => (
        <Label at={[x(at), y]} tone="periods" small>
          {at ? `Year ${at}` : 'Today'}
        </Label>
      ))}
    </>
  );
}

/** A named track, for a handle that has no object of its own to stand on. */
export function Rail({
  across,
  y,
  tone,
  children,
}: {
  across: Point;
  y: number;
  tone: Tone;
  children: string;
}): JSX.Element {
  return (
    <>
      <Label at={[4, y]} anchor="start" tone={tone} strong>
        {children}
      </Label>
      <Line through={`M${across[0]} ${y}H${across[1]}`} tone={tone} />
    </>
  );
}

interface LevelsProps {
  y: Scale;
  levels: readonly number[];
  across: Point;
  write(level: number): string;
}

/** Faint lines across a graph, each with its value at its left end. */
export function Levels({ y, levels, across: [left, right], write }: LevelsProps): JSX.Element {
  const knobs = useContext(Knobs).filter(({ at, text }) => text && Math.abs(at[0] - left) < 60);
  const isCovered = (level: number): boolean => knobs.some(({ at }) => Math.abs(at[1] - y(level) + 7) < 18);
  return (
    <>
      {levels.map((level) => (
        <>
          <Line
            through={[
              [left, y(level)],
              [right, y(level)],
            ]}
            look="grid"
          />
          <Label at={[left, y(level) - 7]} anchor="start" small covered={isCovered(level)}>
            {write(level)}
          </Label>
        </>
      ))}
    </>
  );
}

interface TileProps {
  x: Point;
  /** Its top. */
  y: number;
  height?: number;
  tone?: Tone;
  solid?: boolean;
  part?: string;
  children?: ComponentChildren;
}

/** One multiplication. */
export function Tile({ x, y, height = 19, tone = 'rate', solid, part, children }: TileProps): JSX.Element {
  return (
    <>
      <Block x={x} y={[y, y + height]} tone={tone} look={solid ? 'solid' : 'tile'} part={part} />
      {children && (
        <Label at={[(x[0] + x[1]) / 2, y + height / 2]} tone={tone} small bare reversed={solid} part={part}>
          {children}
        </Label>
      )}
    </>
  );
}

interface GuessProps {
  value?: number;
  /** The top of the graph. A guess beyond it is named there. */
  most: number;
  y: Scale;
  to: number;
  write(value: number): string;
}

/** The reader's guess, as a level across a graph. */
export function GuessLine({ value, most, y, to, write }: GuessProps): JSX.Element | null {
  if (value === undefined) return null;
  const level = y(clamp(value, 0, most));
  return (
    <>
      {value <= most && <Line through={`M0 ${level}H${to}`} tone="total" look="dashed" />}
      <Label at={[0, level - 9]} anchor="start" tone="total" small>
        Your guess: {write(value)} {value > most && '↑'}
      </Label>
    </>
  );
}
