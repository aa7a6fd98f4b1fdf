import model from '../../../lib/explorables/two-staircases.ts';
import { Decimal } from '../../../lib/finance/decimal.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 24], [8, 314]);
const y = scale([0, 10_000], [196, 8]);
const stepY = scale([0, 900], [304, 214]);

const staircase = (values: readonly Decimal[]): string =>
  values.map((value, year) => (year ? `H${x(year)}V${y(value)}` : `M${x(0)} ${y(value)}`)).join('');

export default view(
  model,
  ({ rate, compoundRate, simple, compound, step, steps, outsteps, passes }, { format }) => ({
    height: 328,
    picture: (
      <>
        <Line
          through={[
            [x(0), y(0)],
            [x(24), y(0)],
          ]}
        />
        <Label at={[x(0), 12]} anchor="start" small>
          The balance
        </Label>
        <Label at={[x(0), 31]} anchor="start" tone="interest" strong part="simple rate">
          Simple, at {format.rate(rate)}
        </Label>
        <Label at={[x(0), 49]} anchor="start" tone="interest-on-interest" strong part="compound">
          Compound, at {format.rate(compoundRate)}
        </Label>
        <Line
          through={[
            [x(passes), y(compound[passes] ?? 0)],
            [x(passes), y(0)],
          ]}
          tone="periods"
          look="dashed"
          part="year"
        />
        <Line through={staircase(simple)} tone="interest" look="curve" part="simple rate" />
        <Line through={staircase(compound)} tone="interest-on-interest" look="curve" part="compound" />
        <Dot at={[x(passes), y(compound[passes] ?? 0)]} tone="periods" hollow radius={5} part="year" />
        <Label at={[x(passes) + 5, y(0) - 8]} anchor="start" tone="periods" small strong part="year">
          year {passes}
        </Label>

        <Label at={[x(0), 218]} anchor="start" small>
          Each year’s step, lifted out and enlarged
        </Label>
        {steps.map((each, index) => (
          <Block
            x={[x(index + 1) - 5, x(index + 1) + 5]}
            y={[stepY(0), stepY(each)]}
            tone="interest-on-interest"
            look={index + 1 < outsteps ? 'soft' : 'solid'}
          />
        ))}
        <Line
          through={[
            [x(0.5), stepY(step)],
            [x(24.6), stepY(step)],
          ]}
          tone="interest"
          look="curve"
          part="rate"
        />
        <Label at={[x(24.9), stepY(step)]} anchor="start" tone="interest" small strong>
          {format.number(step, 0)}
        </Label>
        <Ruler
          x={x}
          y={stepY(0)}
          marks={[0, 5, 10, 15, 20]}
          ticks={[24]}
          tone="periods"
          write={(year) => String(year || 'Year')}
        />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)} simple interest`,
        axis: 'y',
        place: (percent) => [x(24) + 16, y(1000 + 240 * percent)],
        tone: 'interest',
        part: 'rate',
      },
    ],
  }),
);
