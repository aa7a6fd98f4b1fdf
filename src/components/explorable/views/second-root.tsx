import model from '../../../lib/explorables/second-root.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { Stack } from '../Stack.tsx';
import { view } from '../view.ts';

const years = scale([0, 2], [28, 140]);
const sums = scale([-18_000, 10_000], [200, 18]);
const tall = scale([0, 19_600], [0, 176]);
const x = scale([0, 550], [26, 330]);
const [SHELF, TOP, BOTTOM] = [196, 232, 362];
const y = scale([-2000, 3000], [BOTTOM, TOP]);
const SUMS = [
  ['principal', 'cost', -9],
  ['deposits', 'takings', 10],
  ['loss', 'last', -26],
] as const;

export default view(model, ({ amounts, today, npv, rate, roots, curve }, { format }) => {
  const percent = Number(rate) * 100;
  const [cost = 0, takings = 0, bill = 0] = today.map(Number);
  const isShown = y(npv) >= TOP && y(npv) <= BOTTOM;
  return {
    height: 406,
    picture: (
      <>
        {SUMS.map(([tone, part, above], year) => {
          const amount = amounts[year] ?? 0;
          return (
            <>
              <Block
                x={[years(year) - 16, years(year) + 16]}
                y={[sums(0), sums(amount)]}
                tone={tone}
                look="tile"
                part={part}
              />
              <Label
                at={
                  year === 2
                    ? [years(2) + 20, sums(amount) + (Number(amount) < -9000 ? -4 : 10)]
                    : [years(year), sums(amount) + (year ? -9 : 9)]
                }
                anchor={year === 2 ? 'start' : 'middle'}
                tone={tone}
                small
                part={part}
              >
                {format.sum(amount)}
              </Label>
              <Label at={[years(year), sums(0) + above]} tone="periods" small>
                {year ? `Year ${year}` : 'Today'}
              </Label>
            </>
          );
        })}
        <Line through={`M0 ${sums(0)}H${years(2) + 24}`} />
        <Label at={[294, 9]} small>
          Carried back to today
        </Label>
        <Line through={`M232 ${SHELF - tall(takings)}H358`} tone="total" look="dashed" />
        <Stack
          values={today.slice(1, 2)}
          x={[240, 292]}
          floor={SHELF}
          tall={tall}
          format={format}
          part={() => 'takings'}
        />
        <Stack
          values={today.slice(0, 1)}
          x={[296, 348]}
          floor={SHELF}
          tall={tall}
          format={format}
          tone="principal"
          part={() => 'cost'}
        />
        <Stack
          values={today.slice(2)}
          x={[296, 348]}
          floor={SHELF - tall(cost)}
          tall={tall}
          format={format}
          tone="loss"
          part={() => 'last'}
        />
        <Label at={[266, SHELF + 10]} tone="deposits" small strong={takings > cost + bill}>
          in
        </Label>
        <Label at={[322, SHELF + 10]} tone="loss" small strong={takings < cost + bill}>
          out
        </Label>
        <Label at={[0, TOP - 10]} anchor="start" tone="total" strong>
          NPV, from {format.sum(-2000)} to {format.sum(3000)}
        </Label>
        <Line through={`M${x(0)} ${y(2000)}H${x(550)}`} look="grid" />
        <Line through={`M${x(0)} ${y(0)}H${x(550)}`} />
        <Line through={`M${x(percent)} ${TOP}V${BOTTOM}`} tone="rate" look="dashed" />
        {[2000, 0].map((level) => (
          <Label at={[358, y(level) - 9]} anchor="end" small>
            {format.sum(level)}
          </Label>
        ))}
        {/* An inner viewport cuts the curve off where it leaves the graph. */}
        <svg y={TOP} width="360" height={BOTTOM - TOP} viewBox={`0 ${TOP} 360 ${BOTTOM - TOP}`}>
          <Line through={curve.map((point) => [x(point.percent), y(point.npv)])} tone="total" look="curve" />
        </svg>
        {roots.map((root) => (
          <Dot at={[x(Number(root) * 100), y(0)]} tone="total" hollow radius={5} />
        ))}
        {isShown && <Dot at={[x(percent), y(npv)]} tone="rate" part="npv" />}
        <Ruler
          x={x}
          y={BOTTOM}
          marks={[0, 200, 400]}
          ticks={[100, 300, 500, 550]}
          tone="rate"
          write={(at) => format.rate(at / 100)}
        />
      </>
    ),
    handles: [
      {
        field: 'last',
        words: format.sum(amounts[2] ?? 0),
        axis: 'y',
        place: (amount) => [years(2), sums(amount)],
        tone: 'loss',
        part: 'last',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (at) => [x(at), BOTTOM + 20],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
