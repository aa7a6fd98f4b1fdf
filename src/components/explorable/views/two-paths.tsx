import model from '../../../lib/explorables/two-paths.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [14, 296]);
const y = scale([0, 2700], [230, 12]);

export default view(model, ({ swing, good, steady, bumpy, amount }, { format }) => {
  const [top = 0, start = 0] = [steady[10], steady[0]];
  return {
    height: 256,
    picture: (
      <>
        <Line through={`M${x(0)} ${y(start)}H${x(10)}`} look="grid" />
        <Label at={[0, y(start) + 13]} anchor="start" small>
          {format.sum(start)}
        </Label>
        <Line
          through={steady.map((value, year) => [x(year), y(value)])}
          tone="total"
          look="dashed"
          part="square"
        />
        <Line
          through={bumpy.map((value, year) => [x(year), y(value)])}
          tone="principal"
          look="curve"
          part="factor"
        />
        <Label at={[4, 10]} anchor="start" tone="total" strong>
          Dashed: {format.sum(start)} at a steady 10%
        </Label>
        <Label at={[x(10) + 6, y(top) - 4]} anchor="start" tone="total" strong small>
          {format.money(top, 0)}
        </Label>
        <Label
          at={[x(10) + 6, Math.max(y(amount) - 2, y(top) + 10)]}
          anchor="start"
          tone="principal"
          strong
          small
        >
          {format.money(amount, 0)}
        </Label>
        <Line through={`M${x(2)} ${y(bumpy[2] ?? 0)}V${y(0) - 20}`} tone="principal" look="dashed" />
        <Dot at={[x(2), y(bumpy[2] ?? 0)]} tone="principal" />
        <Label at={[x(2), y(0) - 11]} tone="principal" strong small>
          Year 2: {format.money(bumpy[2] ?? 0, 0)}
        </Label>
        <Ruler x={x} y={y(0)} marks={[0, 2, 4, 6, 8, 10]} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'swing',
        words: `A good year of ${format.rate(good)}, which is a swing of ${format.rate(swing)}`,
        text: `+${format.rate(good)}`,
        axis: 'y',
        place: (percent) => [x(1), y(Number(start) * (1.1 + percent / 100)) - 24],
        tone: 'principal',
        part: 'hole',
      },
    ],
  };
});
