import { CAR } from '../../../lib/explorables/common/car.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import model, { LOSSES } from '../../../lib/explorables/half-life.ts';
import { Ruler, Tile, yearMark } from '../axes.tsx';
import { FallingCurve } from '../FallingCurve.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const PRICE = Number(CAR.price);
const x = scale([0, 10], [18, 350]);
const y = scale([0, PRICE], [274, 44]);
const TILES = y(0) + 26;

export default view(model, (scene, { format }) => {
  const { values, halfLife, width, multiplier, start, before, after, loss } = scene;
  const span = Number(halfLife);
  const [left, right] = [x(start), x(start + span)];
  return {
    height: TILES + 44,
    picture: (
      <>
        <Blocks
          boxes={values.map((value, year) => [
            [x(year) - 9, x(year) + 9],
            [y(0), y(value)],
          ])}
          tone="principal"
          look="faint"
        />
        <FallingCurve values={values} x={x} y={y} />
        <Line through={`M${left} ${y(before)}V${y(after)}`} tone="loss" look="curve" />
        <Line through={`M${left} ${y(after)}H${right}`} tone="periods" look="curve" part="width" />
        <Line
          through={`M${left} ${y(after)}V${y(0)}M${right} ${y(after)}V${y(0)}`}
          tone="periods"
          look="dashed"
        />
        {counting(1, Math.ceil(span)).map((tile) => (
          <Tile
            x={[x(start + tile - 1), Math.min(right, x(start + tile))]}
            y={TILES}
            height={22}
            solid
            part="multiplier"
          >
            {tile < span && `×${format.number(multiplier)}`}
          </Tile>
        ))}
        <Label at={[(left + right) / 2, TILES + 34]} tone="periods" strong part="width">
          {format.span(width, 'year')}
        </Label>
        <Label at={[left + 5, (y(before) + y(after) * 2) / 3 + 2]} anchor="start" tone="loss" strong small>
          ½
        </Label>
        <Dot at={[right, y(after)]} tone="principal" part="after" />
        <Label at={[left + 20, y(before) - 18]} anchor="start" tone="principal" strong part="before">
          {format.sum(before)}
        </Label>
        <Label at={[Math.min(right + 32, 334), y(after) - 15]} tone="principal" strong part="after">
          {format.sum(after)}
        </Label>
        <Ruler x={x} y={y(0)} marks={counting(0, 10)} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'from',
        words: `From ${format.sum(before)}`,
        axis: 'x',
        backwards: true,
        place: (from) => [x(span * Math.log2(PRICE / from)), y(from) - 17],
        tone: 'principal',
        part: 'before',
      },
    ],
    switches: LOSSES.map((percent, index) => ({
      text: `−${percent}%`,
      label: `Lose ${percent}% a year`,
      at: [202 + index * 64, 22],
      width: 60,
      sets: { loss: String(percent) },
      pressed: loss.times(100).eq(percent),
      tone: 'rate',
    })),
  };
});
