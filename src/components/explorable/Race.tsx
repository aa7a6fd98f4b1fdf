import type { JSX } from 'preact';
import type { Numeric } from '../../lib/finance/decimal.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { type Scale, spaced } from './geometry.ts';
import { Area, Dot, Label, Line } from './marks.tsx';

interface Runner {
  name: string;
  /** At year 0, 1, 2…, as far as the race has been run. */
  balances: readonly Numeric[];
  tone: Tone;
  part: string;
}

interface Props {
  runners: readonly [Runner, Runner];
  x: Scale;
  y: Scale;
  format: Format;
  /** The size of the gap at the front of the race, if it is to be marked. */
  gap?: Numeric;
}

/** Two balances over time, with the gap between them shaded. */
export function Race({ runners, x, y, format, gap }: Props): JSX.Element {
  const run = ({ balances }: Runner): Point[] => balances.map((sum, year) => [x(year), y(sum)]);
  const now = ({ balances }: Runner): number => Number(balances.at(-1));
  const front = x(runners[0].balances.length - 1);
  const placed = [...runners].sort((one, other) => now(one) - now(other));
  const levels = spaced(
    placed.map((runner) => Math.min(y(now(runner)), y(0) - 18)),
    32,
  );
  return (
    <>
      <Area within={[...run(runners[0]), ...run(runners[1]).reverse()]} />
      {gap !== undefined && (
        <>
          <Line through={runners.map((runner) => [front, y(now(runner))])} tone="total" look="curve" />
          <Label
            at={[front - 8, Math.min(...runners.map((runner) => y(now(runner)))) - 8]}
            anchor="end"
            tone="total"
            strong
          >
            Gap {format.number(gap, 0)}
          </Label>
        </>
      )}
      {placed.map((runner, place) => {
        const { name, tone, part } = runner;
        const level = levels[place] ?? 0;
        return (
          <>
            <Line through={run(runner)} tone={tone} look="curve" part={part} />
            <Dot at={[front, y(now(runner))]} tone={tone} radius={5} />
            <Label at={[front + 10, level - 7]} anchor="start" tone={tone} small>
              {name}
            </Label>
            <Label at={[front + 10, level + 7]} anchor="start" tone={tone} strong part={part}>
              {format.money(now(runner), 0)}
            </Label>
          </>
        );
      })}
    </>
  );
}
