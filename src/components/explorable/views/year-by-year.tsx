import model from '../../../lib/explorables/year-by-year.ts';
import { Baseline, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { GrowthBars } from '../GrowthBars.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 6], [24, 334]);
const y = scale([0, 3000], [244, 20]);
const YEARS = 292;

export default view(
  model,
  ({ balances, double, multiplier, periods, onPrincipal, onInterest }, { format }) => ({
    height: 314,
    picture: (
      <>
        <Label at={[0, 10]} anchor="start" tone="total">
          Year {periods} adds:
        </Label>
        <Label at={[0, 28]} anchor="start" tone="interest" strong>
          {format.sum(onPrincipal)} on the principal
        </Label>
        <Label at={[0, 46]} anchor="start" tone="interest-on-interest" strong>
          {format.sum(onInterest)} on earlier interest
        </Label>
        <Line through={`M0 ${y(double)}H360`} look="dashed" />
        <Label at={[0, y(double) - 8]} anchor="start" small>
          Double: {format.sum(double)}
        </Label>
        <Baseline y={y(0)} />
        <GrowthBars
          values={balances.slice(0, periods + 1)}
          multiplier={multiplier}
          x={x}
          y={y}
          format={format}
          end="end"
          grows
        />
        {balances.map((_, year) => (
          <Label at={[x(year), YEARS]} tone={year <= periods ? 'periods' : 'muted'} small>
            {yearMark(year)}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(periods, 'year'),
        text: String(periods),
        axis: 'x',
        place: (year) => [x(year), YEARS],
        object: [x(periods), y(500)],
        tone: 'periods',
        part: 'count',
      },
    ],
  }),
);
