import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-multiplier.ts';
import { Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 1.5], [8, 330]);
const [TOP, BOTTOM, RULER] = [32, 76, 112];

export default view(model, ({ principal, rate, multiplier, change }, { format }) => {
  const [whole, end] = [x(1), x(multiplier)];
  const signed = rate.lt(0) ? '−' : '+';
  return {
    height: 138,
    picture: (
      <>
        <Block x={[x(0), Math.min(whole, end)]} y={[TOP, BOTTOM]} tone="principal" part="start end" />
        {!rate.isZero() && (
          <>
            <Block
              x={[whole, end]}
              y={[TOP, BOTTOM]}
              tone={rate.lt(0) ? 'loss' : 'rate'}
              look={rate.lt(0) ? 'ghost' : 'solid'}
              part={rate.lt(0) ? 'change' : 'change end'}
            />
            <Label at={[clamp(end, whole, 296), TOP - 20]} tone="rate" strong part="change">
              {signed}
              {format.rate(rate.abs())} is {signed}
              {format.sum(change.abs())}
            </Label>
          </>
        )}
        <Label at={[x(0.25), (TOP + BOTTOM) / 2]} reversed strong>
          {rate.lt(0) ? `kept: ${upTo(3, multiplier, format)}` : '1'}
        </Label>
        {rate.abs().gte(0.15) && (
          <Label
            at={[(whole + end) / 2, (TOP + BOTTOM) / 2]}
            tone="rate"
            reversed={rate.gt(0)}
            bare
            strong
            small
          >
            {upTo(2, rate.abs(), format)}
          </Label>
        )}
        <Bracket from={[x(0), TOP - 9]} to={[whole, TOP - 9]} tone="principal" part="start" />
        <Label at={[x(0), TOP - 20]} anchor="start" tone="principal" strong part="start">
          100% is {format.sum(principal)}
        </Label>
        <Ruler
          x={x}
          y={RULER}
          marks={[0, 0.5, 1, 1.5]}
          ticks={counting(0, 15).map((tenth) => tenth / 10)}
          write={format.number}
        />
        <Line
          through={[
            [end, TOP],
            [end, RULER + 6],
          ]}
          tone="rate"
          look="curve"
          part="multiplier"
        />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)}, a multiplier of ${format.number(multiplier)}`,
        text: `×${upTo(3, multiplier, format)}`,
        object: [end, (TOP + BOTTOM) / 2],
        axis: 'x',
        place: (percent) => [x(1 + percent / 100), BOTTOM + 17],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
