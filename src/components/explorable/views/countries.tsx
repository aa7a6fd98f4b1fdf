import model from '../../../lib/explorables/countries.ts';
import type { Numeric } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const [TOP, FLOOR] = [112, 300];
const powers = scale([0, 12.3], [FLOOR, TOP]);
const linear = scale([0, 1.2e12], [FLOOR, TOP]);
const SIZES = [
  [1e12, ' trillion'],
  [1e9, ' billion'],
  [1e6, ' million'],
] as const;

export default view(model, ({ first, last, years, log, countries }, { format }) => {
  const x = scale([first, last], [26, 312]);
  const y = (level: Numeric): number => (log ? powers(Math.log10(Number(level))) : linear(level));
  const times = (level: Numeric): string => {
    const [size, word] = SIZES.find(([least]) => Number(level) >= least) ?? [1, ''];
    return `×${format.number((Number(level) / size).toPrecision(3))}${word}`;
  };
  return {
    height: FLOOR + 42,
    picture: (
      <>
        <Label at={[4, 56]} anchor="start" small>
          Prices in {first + years}, against {first} (World Bank)
        </Label>
        <Line through={`M${x(first + years)} ${TOP}V${FLOOR + 10}`} tone="periods" look="dashed" />
        <Levels
          y={y}
          levels={log ? [1, 1e3, 1e6, 1e9, 1e12] : [5e11, 1e12]}
          across={[4, x(last)]}
          write={times}
        />
        <Ruler x={x} y={FLOOR} marks={[1980, 1990, 2000, 2010, 2020]} ticks={[last]} tone="periods" />
        {countries.map(({ id, label, tone, levels, level }, index) => {
          const points = levels.map((value, year): Point => [x(first + year), y(value)]);
          const part = id === 'PER' ? 'monthly yearly' : undefined;
          return (
            <>
              <Label at={[4 + (index % 2) * 180, index < 2 ? 73 : 90]} anchor="start" tone={tone} strong>
                {label} {times(level)}
              </Label>
              <Line through={points.slice(years)} tone={tone} />
              {/* Peru's is dashed, so that Brazil's shows where they overlap. */}
              <Line
                through={points.slice(0, years + 1)}
                tone={tone}
                look={id === 'PER' ? 'dashed-curve' : 'curve'}
                part={part}
              />
              <Dot at={[x(first + years), y(level)]} tone={tone} radius={3.5} />
              {(log || !index) && (
                <Label at={[x(last) + 6, y(levels.at(-1) ?? level)]} anchor="start" tone={tone} small>
                  {label}
                </Label>
              )}
            </>
          );
        })}
      </>
    ),
    switches: [
      { text: 'Log scale', at: [92, 22], width: 164, sets: { scale: 'log' }, pressed: log },
      { text: 'Ordinary scale', at: [268, 22], width: 164, sets: { scale: 'linear' }, pressed: !log },
    ],
    handles: [
      {
        field: 'years',
        words: String(first + years),
        text: String(first + years),
        axis: 'x',
        place: (after) => [x(first + after), FLOOR + 20],
        tone: 'periods',
      },
    ],
  };
});
