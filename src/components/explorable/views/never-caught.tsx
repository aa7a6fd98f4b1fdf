import model, { PERCENTS } from '../../../lib/explorables/never-caught.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Rail, Ruler, yearMark } from '../axes.tsx';
import { between, scale, trace } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const [FLOOR, TOP, RAIL] = [246, 24, 314];
const x = scale([0, 60], [14, 346]);
const rail = scale([0, PERCENTS.length - 1], [130, 316]);
const LEVELS = [1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7];

export default view(model, (scene, { format }) => {
  const { rate, compound, compoundRate, years, simple, passed, earlier, doublesIn } = scene;
  // The view zooms out to keep the newest line in place, since no one scale could show every race.
  const most = Number(simple[years]) * 1.15;
  const y = scale([0, most], [FLOOR, TOP]);
  const curve = between(compound);
  const leaves = Math.min(years, Math.log(most / curve(0)) / Math.log(curve(1) / curve(0)));
  const line = (balances: typeof simple): Point[] =>
    [0, years].map((year) => [x(year), y(balances[year] ?? 0)]);
  /** Where the curve cuts a line, which is part-way through the year in which that line is caught. */
  const cutOf = (race: (typeof earlier)[number]): Point => {
    const gap = (year: number): number => Number(race.simple[year]) - curve(year);
    const year = race.passed - gap(race.passed) / (gap(race.passed) - gap(race.passed - 1));
    return [x(year), y(curve(year))];
  };
  const newest = { simple, passed };
  const [across, up] = cutOf(newest);
  const before = ((across - x(0)) / (x(years) - x(0))) * years - doublesIn;
  const named = passed < 40 ? years : 30;
  return {
    height: RAIL + 24,
    picture: (
      <>
        <Levels
          y={y}
          levels={LEVELS.filter((level) => level < most * 0.95 && level > most / 6)}
          across={[0, x(years)]}
          write={format.sum}
        />
        {earlier.map((race) => (
          <Line through={line(race.simple)} tone="interest" look="dashed" />
        ))}
        <Line through={line(simple)} tone="interest" look="curve" part="simple step" />
        <Line through={trace(curve, [0, leaves], x, y)} tone="rate" look="curve" part="compound multiplier" />
        <Line through={`M${cutOf(newest).join(' ')}V${FLOOR}`} tone="periods" look="dashed" part="year" />
        <Line through={`M${x(0)} ${FLOOR}H${x(years)}`} />
        <Line
          through={`M${x(before)} ${y(curve(before))}H${across}V${up}`}
          tone="rate"
          look="curve"
          part="multiplier"
        />
        <Label
          at={[across + (across < 220 ? 7 : -32), y(curve(before)) + (across < 220 ? 0 : 14)]}
          anchor={across < 220 ? 'start' : 'end'}
          tone="rate"
          strong
          small
          part="multiplier"
        >
          ×2 in {doublesIn} years
        </Label>
        {[...earlier, newest].map((race) => (
          <>
            <Dot at={cutOf(race)} tone="periods" radius={race === newest ? 5 : 3} />
            <Label
              at={[cutOf(race)[0], FLOOR + 12]}
              tone="periods"
              small
              strong
              part={race === newest ? 'year' : undefined}
            >
              {race.passed}
            </Label>
          </>
        ))}
        <Label at={[x(named), y(simple[named] ?? 0) - 12]} anchor="end" tone="interest" strong part="simple">
          Simple
        </Label>
        <Label at={[x(15) - 12, FLOOR + 12]} anchor="end" tone="periods" small strong>
          Caught in
        </Label>
        <Ruler x={x} y={FLOOR + 24} marks={[0, 20, 40, years]} write={yearMark} />
        <Label at={[Math.min(x(leaves), 296), TOP - 10]} tone="rate" strong part="compound">
          Compound, {format.rate(compoundRate)}
        </Label>
        <Rail across={[rail(0), rail(PERCENTS.length - 1)]} y={RAIL} tone="interest">
          Simple rate
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'rate',
        stops: PERCENTS,
        words: `${format.rate(rate)} simple interest`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [rail(Math.log2(percent / 100)), RAIL],
        tone: 'interest',
        part: 'step',
      },
    ],
  };
});
