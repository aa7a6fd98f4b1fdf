import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-multiplier.ts';
import { clamp, scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 1.5], [8, 335]);
const [TOP, BOTTOM, RULER] = [32, 84, 100];

export default view(model, ({ principal, rate, multiplier, change }, { format }) => {
  const [whole, end] = [x(1), x(multiplier)];
  const signed = rate.lt(0) ? '−' : '+';
  return {
    height: 146,
    picture: (
      <>
        <Block x={[x(0), Math.min(whole, end)]} y={[TOP, BOTTOM]} tone="principal" part="start end" />
        <Block
          x={[whole, end]}
          y={[TOP, BOTTOM]}
          tone="rate"
          look={rate.lt(0) ? 'ghost' : 'solid'}
          part="change end"
        />
        <Bracket from={[x(0), TOP - 9]} to={[whole, TOP - 9]} tone="principal" part="start" />
        <Label at={[x(0), TOP - 20]} anchor="start" tone="principal" strong part="start">
          100% is {format.sum(principal)}
        </Label>
        {!rate.isZero() && (
          <Label at={[clamp(end, whole + 20, 300), TOP - 20]} tone="rate" strong part="change">
            {signed}
            {format.rate(rate.abs())} is {signed}
            {format.sum(change.abs())}
          </Label>
        )}
        <Line
          through={[
            [x(0), RULER],
            [x(1.5), RULER],
          ]}
        />
        {counting(0, 15).map((tenth) => (
          <Line
            through={[
              [x(tenth / 10), RULER],
              [x(tenth / 10), RULER + (tenth % 5 ? 4 : 8)],
            ]}
          />
        ))}
        {[0, 0.5, 1, 1.5].map((mark) => (
          <Label at={[x(mark), RULER + 17]} small>
            {format.number(mark)}
          </Label>
        ))}
        <Line
          through={[
            [end, TOP],
            [end, RULER + 7],
          ]}
          tone="rate"
          look="curve"
          part="multiplier"
        />
        <Label at={[end, RULER + 35]} tone="rate" strong part="multiplier">
          ×{format.number(multiplier.toDecimalPlaces(3))}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)}, a multiplier of ${format.number(multiplier)}`,
        axis: 'x',
        place: (percent) => [x(1 + percent / 100), (TOP + BOTTOM) / 2],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
