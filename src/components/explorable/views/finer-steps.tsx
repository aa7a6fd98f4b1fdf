import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/finer-steps.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { between, scale, trace } from '../geometry.ts';
import { Block, Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [10, 330]);
const y = scale([0, 20_000], [250, 62]);
const TILES = y(0) + 6;

export default view(
  model,
  ({ values, cuts, steps, years, pieces, time, amount, piece, multiplier }, { format }) => {
    const height = between(values);
    const bars = (first: number, last: number): [Point, Point][] =>
      counting(first, last).map((step) => [
        [x((step - 1) / cuts), x(step / cuts)],
        [y(0), y(height(step / cuts))],
      ]);
    const whole = years * cuts;
    return {
      height: 342,
      picture: (
        <>
          <Blocks boxes={bars(1, steps)} tone="principal" look="soft" />
          <Blocks boxes={bars(steps + 1, 4 * cuts)} look="faint" />
          <Line through={trace(height, [0, 4], x, y)} tone="principal" />
          <Line through={`M${x(0)} ${y(10_000)}H358`} tone="total" look="dashed" />
          <Label at={[x(0) + 4, y(10_000) + 11]} anchor="start" tone="total" small bare>
            Half: {format.sum(10_000)}
          </Label>
          <Dot at={[x(time), y(amount)]} tone="total" part="share" />
          <Label
            at={[Math.min(x(time) + 22, 330), Math.min(y(amount), y(10_000)) - 17]}
            tone="total"
            strong
            part="share"
          >
            {format.money(amount, 0)}
          </Label>
          <Baseline y={y(0)} />
          {counting(1, years).map((year) => (
            <Tile x={[x(year - 1), x(year)]} y={TILES} height={24} solid part="multiplier">
              ×{format.number(multiplier)}
            </Tile>
          ))}
          <Blocks
            boxes={counting(whole + 1, steps).map((step) => [
              [x((step - 1) / cuts), x(step / cuts)],
              [TILES, TILES + 24],
            ])}
            tone="second"
            part="piece"
          />
          {pieces > 0 && (
            <>
              <Block x={[x(time), x(years + 1)]} y={[TILES, TILES + 24]} look="ghost" />
              <Label at={[x(years + 0.5), TILES + 35]} tone="second" small part="piece">
                {pieces > 1 && 'Each '}×{format.number(piece, 4)}
              </Label>
            </>
          )}
        </>
      ),
      handles: [
        {
          field: 'time',
          value: Number(time),
          range: [1, 4, 1 / cuts],
          words: format.span(time, 'year'),
          text: `${format.number(time)} yr`,
          axis: 'x',
          place: (at) => [x(at), TILES + 62],
          object: [x(time), y(amount)],
          tone: 'periods',
          part: 'time',
        },
      ],
      switches: Object.entries({ 1: 'Whole years', 2: 'Halves', 10: 'Tenths' }).map(
        ([count, text], index) => ({
          text,
          at: [62 + index * 118, 22],
          width: 110,
          sets: { cuts: count },
          pressed: Number(count) === cuts,
          tone: 'periods',
        }),
      ),
    };
  },
);
