import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-paths.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [10, 296]);
const y = scale([0, 2700], [160, 8]);
const long = scale([0, 1.1], [0, 140]);
const [LEFT, TOP] = [34, 208];

export default view(model, ({ swing, side, steady, bumpy, amount }, { format }) => {
  const [top = 0, start = 0] = [steady[10], steady[0]];
  const [whole, corner] = [long(side), long(swing)];
  const words = LEFT + whole + 14;
  return {
    height: 352,
    picture: (
      <>
        <Line
          through={[
            [x(0), y(start)],
            [x(10), y(start)],
          ]}
          look="dashed"
        />
        <Label at={[x(0), y(start) + 13]} anchor="start" small>
          {format.sum(start)}
        </Label>
        <Line
          through={steady.map((value, year) => [x(year), y(value)])}
          tone="deposits"
          look="dashed-curve"
          part="side square"
        />
        <Line
          through={bumpy.map((value, year) => [x(year), y(value)])}
          tone="total"
          look="curve"
          part="pair factor"
        />
        <Label at={[x(0), 10]} anchor="start" tone="deposits" strong>
          Steady fund
        </Label>
        <Label at={[x(0), 26]} anchor="start" tone="total" strong>
          Bumpy fund
        </Label>
        <Label at={[x(10) + 6, y(top) - 4]} anchor="start" tone="deposits" strong small>
          {format.money(top, 0)}
        </Label>
        <Label
          at={[x(10) + 6, Math.max(y(amount) - 2, y(top) + 10)]}
          anchor="start"
          tone="total"
          strong
          small
        >
          {format.money(amount, 0)}
        </Label>
        <Ruler
          x={x}
          y={y(0)}
          marks={[0, 2, 4, 6, 8, 10]}
          tone="periods"
          write={(year) => String(year || 'Year')}
        />

        <Block
          x={[LEFT, LEFT + whole]}
          y={[TOP, TOP + whole]}
          tone="deposits"
          look="soft"
          part="square side"
        />
        <Block x={[LEFT, LEFT + corner]} y={[TOP, TOP + corner]} tone="loss" part="hole swing" />
        <Label at={[LEFT - 6, TOP + whole - 20]} anchor="end" tone="deposits" strong small part="side">
          {format.number(side)}
        </Label>
        <Label at={[words, TOP + 8]} anchor="start" tone="deposits" strong part="square">
          Two steady years:
        </Label>
        <Label at={[words, TOP + 25]} anchor="start" tone="deposits">
          the whole square
        </Label>
        <Label at={[words, TOP + 58]} anchor="start" tone="total" strong part="factor">
          Two bumpy years:
        </Label>
        <Label at={[words, TOP + 75]} anchor="start" tone="total">
          the square, less a
        </Label>
        <Label at={[words, TOP + 92]} anchor="start" tone="loss" part="swing">
          {upTo(2, swing, format)} by {upTo(2, swing, format)} corner
        </Label>
      </>
    ),
    handles: [
      {
        field: 'swing',
        words: `${format.rate(swing)} either side of the mean`,
        axis: 'x',
        place: (percent) => [LEFT + long(percent / 100) + 9, TOP + long(percent / 100) + 9],
        tone: 'loss',
        part: 'swing',
      },
    ],
  };
});
