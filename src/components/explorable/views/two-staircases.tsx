import model from '../../../lib/explorables/two-staircases.ts';
import { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 24], [14, 330]);
const y = scale([0, 10_000], [176, 6]);
const stepY = scale([0, 900], [306, 190]);

const staircase = (values: readonly Decimal[]): string =>
  values.map((value, year) => (year ? `H${x(year)}V${y(value)}` : `M${x(0)} ${y(value)}`)).join('');

export default view(
  model,
  ({ rate, compoundRate, simple, compound, step, steps, year, passes }, { format }) => ({
    height: 346,
    picture: (
      <>
        <Levels y={y} levels={[4000, 8000]} across={[0, x(24)]} write={format.sum} />
        <Line
          through={[
            [0, y(0)],
            [x(24), y(0)],
          ]}
        />
        <Label at={[62, 10]} anchor="start" tone="interest" strong part="simple rate">
          Simple, at {format.rate(rate)}
        </Label>
        <Label at={[62, 28]} anchor="start" tone="interest-on-interest" strong part="compound">
          Compound, at {format.rate(compoundRate)}
        </Label>
        <Line
          through={[
            [x(year), y(simple[year] ?? 0)],
            [x(24), y(simple[24] ?? 0)],
          ]}
          tone="interest"
          look="dashed"
        />
        <Line
          through={staircase(simple.slice(0, year + 1))}
          tone="interest"
          look="curve"
          part="simple rate"
        />
        <Line
          through={staircase(compound.slice(0, year + 1))}
          tone="interest-on-interest"
          look="curve"
          part="compound"
        />
        {year >= passes && <Dot at={[x(passes), y(compound[passes] ?? 0)]} tone="total" hollow radius={5} />}

        <Label at={[0, 200]} anchor="start" small>
          Compound steps. The line is the simple step.
        </Label>
        {steps.slice(0, year).map((each, index) => {
          const sides: Point = [x(index + 1) - 5.5, x(index + 1) + 5.5];
          const taller = each.gt(step);
          return (
            <>
              <Block
                x={sides}
                y={[stepY(0), stepY(taller ? step : each)]}
                tone="interest-on-interest"
                look="soft"
              />
              <Block
                x={sides}
                y={[stepY(step), stepY(each)]}
                tone={taller ? 'interest-on-interest' : 'interest'}
                look={taller ? 'solid' : 'ghost'}
              />
            </>
          );
        })}
        <Line
          through={[
            [x(0.5), stepY(step)],
            [x(24.5), stepY(step)],
          ]}
          tone="interest"
          part="rate"
        />
        <Label at={[x(0.5), stepY(step) - 9]} anchor="start" tone="interest" small>
          Dashed: falling short
        </Label>
        {steps[year - 1]?.gt(step) && (
          <Label at={[x(0.5), 220]} anchor="start" tone="interest-on-interest" small>
            Above the line: gaining
          </Label>
        )}
        <Label at={[x(24.6), stepY(step) - 7]} anchor="start" tone="interest" small>
          {format.number(step, 0)}
        </Label>
        <Ruler
          x={x}
          y={stepY(0)}
          marks={[0, 5, 10, 15, 20]}
          ticks={[24]}
          tone="periods"
          write={(at) => String(at || 'Year')}
        />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: String(year),
        axis: 'x',
        place: (at) => [x(at), stepY(0) + 20],
        tone: 'periods',
        part: 'year',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} simple interest`,
        axis: 'y',
        place: (percent) => [x(24) + 15, y(1000 + 240 * percent)],
        tone: 'interest',
        part: 'rate',
      },
    ],
  }),
);
