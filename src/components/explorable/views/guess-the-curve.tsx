import model from '../../../lib/explorables/guess-the-curve.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Ruler, yearMark } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const [GIVEN, END] = [15, 30];
const x = scale([0, END], [10, 336]);
const [FLOOR, CEILING] = [296, 22];

export default view(model, ({ balances, estimate, shown, drawn }, { format, set }) => {
  const knots = Object.entries(drawn).flatMap(([year, value]): Point[] =>
    value ? [[Number(year), Number(value)]] : [],
  );
  // Well above the answer, so that the axis gives no hint.
  const top = Math.max(25_000, Number(estimate), ...knots.map(([, value]) => value));
  const y = scale([0, top], [FLOOR, CEILING]);
  const valueAt = scale([FLOOR, CEILING], [0, top]);
  const last = balances.length - 1;
  const half: Point = [GIVEN, Number(balances[GIVEN])];
  const guessed: Point[] = [half, ...knots, [END, Number(estimate)]];

  function stroke([fromX, fromY]: Point, [toX, toY]: Point): void {
    const NEAR = 16;
    const crossed = [...Object.keys(drawn).map(Number), END].filter(
      (year) => x(year) > Math.min(fromX, toX) - NEAR && x(year) < Math.max(fromX, toX) + NEAR,
    );
    const heights = crossed.map((year) => {
      const along = clamp((x(year) - fromX) / (toX - fromX || 1), 0, 1);
      const value = Math.round(clamp(valueAt(fromY + (toY - fromY) * along), 0, top) / 250) * 250;
      return [year === END ? 'estimate' : `year${year}`, String(value)];
    });
    if (heights.length) set(Object.fromEntries(heights));
  }

  return {
    height: 322,
    picture: (
      <>
        {!shown && <Block x={[x(GIVEN), x(END)]} y={[FLOOR, CEILING]} look="ghost" />}
        <Levels y={y} levels={[5000, 10_000, 15_000, 20_000]} across={[x(0), x(END)]} write={format.sum} />
        <Ruler x={x} y={FLOOR} marks={[0, 5, 10, 15, 20, 25, 30]} tone="periods" write={yearMark} />
        {!shown && (
          <Label at={[x(22), CEILING + 22]} small bare>
            Draw in here
          </Label>
        )}
        <Line
          through={guessed.map(([year, value]) => [x(year), y(value)])}
          tone="total"
          look="dashed-curve"
        />
        <Line
          through={balances.map((value, year) => [x(year), y(value)])}
          tone="rate"
          look="curve"
          part="end"
        />
        <Dot at={[x(0), y(balances[0] ?? 0)]} tone="principal" />
        <Dot at={[x(last), y(balances[last] ?? 0)]} tone="rate" part="end" />
        <Label at={[x(last) - 10, y(balances[last] ?? 0) - 6]} anchor="end" tone="rate" strong part="end">
          {format.money(balances[last] ?? 0, 0)}
        </Label>
        {shown && <Dot at={[x(END), y(estimate)]} tone="total" hollow />}
      </>
    ),
    stroke: shown ? undefined : stroke,
    handles: shown
      ? []
      : [
          {
            field: 'estimate',
            words: format.sum(estimate),
            axis: 'y',
            place: (value) => [x(END), y(value)],
            tone: 'total',
          },
        ],
    switches: [
      {
        text: shown ? 'Guess again' : 'Show the curve',
        at: [76, 26],
        width: 132,
        sets: { curve: shown ? 'hidden' : 'shown' },
        tone: 'rate',
      },
    ],
  };
});
