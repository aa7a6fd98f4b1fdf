import model from '../../../lib/explorables/two-paths.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [10, 296]);
const y = scale([0, 2700], [170, 8]);

export default view(model, ({ swing, rates, mean, steady, bumpy, amount }, { format }) => {
  const reach = Math.max(0.6, Number(swing));
  const returnY = scale([0.1 - reach, 0.1 + reach], [316, 196]);
  const [top = 0, start = 0] = [steady[10], steady[0]];
  return {
    height: 322,
    picture: (
      <>
        <Line
          through={[
            [x(0), y(start)],
            [x(10), y(start)],
          ]}
          look="dashed"
        />
        <Label at={[x(0), y(start) + 12]} anchor="start" small>
          {format.sum(start)}
        </Label>
        <Line
          through={[
            [x(0), y(0)],
            [x(10), y(0)],
          ]}
        />
        <Line
          through={steady.map((value, year) => [x(year), y(value)])}
          tone="deposits"
          look="dashed-curve"
        />
        <Line
          through={bumpy.map((value, year) => [x(year), y(value)])}
          tone="total"
          look="curve"
          part="steady"
        />
        <Label at={[x(0), 12]} anchor="start" tone="deposits" strong>
          Steady fund, dashed
        </Label>
        <Label at={[x(0), 30]} anchor="start" tone="total" strong>
          Bumpy fund
        </Label>
        <Label at={[x(10) + 6, y(top) - 4]} anchor="start" tone="deposits" strong small>
          {format.money(top, 0)}
        </Label>
        <Label
          at={[x(10) + 6, Math.max(y(amount), y(top) + 10)]}
          anchor="start"
          tone="total"
          strong
          small
          part="steady"
        >
          {format.money(amount, 0)}
        </Label>

        <Label at={[356, 184]} anchor="end" small>
          The bumpy fund’s ten returns
        </Label>
        {rates.map((rate, index) => (
          <Block
            x={[x(index + 1) - 10, x(index + 1) + 10]}
            y={[returnY(0), returnY(rate)]}
            tone={index % 2 ? 'rate' : 'interest'}
            look={index < 2 ? 'solid' : 'soft'}
            part={['good', 'bad'][index]}
          />
        ))}
        <Line
          through={[
            [x(0), returnY(0)],
            [x(10.5), returnY(0)],
          ]}
        />
        <Line
          through={[
            [x(0), returnY(mean)],
            [x(10.5), returnY(mean)],
          ]}
          tone="deposits"
          look="dashed"
        />
        <Label at={[x(10.6), returnY(mean) - 14]} anchor="start" tone="deposits" small>
          Mean
        </Label>
        <Label at={[x(10.6), returnY(mean) - 1]} anchor="start" tone="deposits" small>
          {format.rate(mean)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'swing',
        words: `${format.rate(swing)} either side of the mean`,
        axis: 'y',
        place: (percent) => [x(1), returnY(0.1 + percent / 100) - 10],
        tone: 'interest',
        part: 'good',
      },
    ],
  };
});
