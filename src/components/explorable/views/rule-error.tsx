import model from '../../../lib/explorables/rule-error.ts';
import { type Numeric, roundTo } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Blocks, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const RATES = [1, 2, 3, 6, 8, 9, 12, 20, 50, 100];
const RIGHT = 250;
const y = scale([0, 200], [258, 20]);
const percents = logScale([1, 100], [76, 324]);
const RAIL = y(0) + 54;

export default view(model, ({ rate, years, bars, principal, earned, rest }, { format }) => {
  // Every rate's years are stretched to one width, so that the shapes can be compared.
  const x = scale([0, Number(years)], [2, RIGHT]);
  const layer = (from: (bar: (typeof bars)[number]) => Numeric, to: typeof from): [Point, Point][] =>
    bars.map((bar, year) => [
      [x(year), Math.min(RIGHT, x(year + 1))],
      [y(from(bar)), y(to(bar))],
    ]);
  const split = y(principal + Number(earned));
  const name = (level: number, tone: Tone, sum: Numeric, words: string, part?: string) => (
    <>
      <Label at={[RIGHT + 14, level - 7]} anchor="start" tone={tone} strong part={part}>
        {format.sum(sum)}
      </Label>
      <Label at={[RIGHT + 14, level + 8]} anchor="start" tone={tone} small>
        {words}
      </Label>
    </>
  );
  return {
    height: RAIL + 22,
    picture: (
      <>
        <Blocks
          boxes={layer(
            () => 0,
            () => principal,
          )}
          tone="principal"
          look="soft"
          part="years"
        />
        <Blocks
          boxes={layer(
            () => principal,
            (bar) => bar.simpleAmount,
          )}
          tone="interest"
          part="earned percent"
        />
        <Blocks
          boxes={layer(
            (bar) => bar.simpleAmount,
            (bar) => bar.amount,
          )}
          tone="interest-on-interest"
          part="rest"
        />
        <Line through={`M0 ${y(200)}H${RIGHT}`} tone="total" look="dashed" />
        <Label at={[0, y(200) - 11]} anchor="start" tone="total" strong>
          Double: {format.sum(200)}
        </Label>
        <Bracket
          from={[RIGHT + 8, y(principal)]}
          to={[RIGHT + 8, split + 1]}
          tick={-5}
          tone="interest"
          part="earned"
        />
        {name(y(50), 'principal', principal, 'principal')}
        {name((y(principal) + split) / 2, 'interest', earned, 'principal earns', 'earned')}
        {!rest.isZero() && (
          <>
            <Bracket
              from={[RIGHT + 8, split - 1]}
              to={[RIGHT + 8, y(200)]}
              tick={-5}
              tone="interest-on-interest"
              part="rest"
            />
            {name((y(200) + split) / 2, 'interest-on-interest', rest, 'interest earns', 'rest')}
          </>
        )}
        <Bracket from={[2, y(0) + 9]} to={[RIGHT, y(0) + 9]} tick={-5} tone="periods" part="years" />
        <Label at={[RIGHT / 2, y(0) + 22]} tone="periods" strong part="years">
          {format.span(roundTo(years, 2), 'year')}
        </Label>
        <Rail across={[percents(1), percents(100)]} y={RAIL} tone="rate">
          Rate
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'rate',
        stops: RATES,
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(percent), RAIL],
        tone: 'rate',
        part: 'percent',
      },
    ],
  };
});
