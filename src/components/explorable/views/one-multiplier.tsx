import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-multiplier.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 1.6], [6, 322]);
const [TOP, BOTTOM, RULER] = [40, 92, 100];
const tenths = counting(0, 16).map((tenth) => tenth / 10);

export default view(model, ({ principal, rate, multiplier, interest }, { format }) => {
  const [whole, end] = [x(1), x(multiplier)];
  return {
    height: 160,
    picture: (
      <>
        <Label at={[x(0), 12]} anchor="start" tone="principal" strong part="start">
          Principal: {format.sum(principal)}
        </Label>
        <Label at={[x(0), 28]} anchor="start" tone="principal" small>
          100%, which is 1
        </Label>
        <Label at={[whole + 2, 12]} anchor="start" tone="interest" strong part="change">
          Interest: {format.sum(interest)}
        </Label>
        <Label at={[whole + 2, 28]} anchor="start" tone="rate" small part="change">
          {format.rate(rate)}, which is {upTo(4, rate, format)}
        </Label>
        {counting(1, Math.ceil(Number(multiplier) * 10 - 1e-9)).map((tenth) => (
          <Block
            x={[x((tenth - 1) / 10), Math.min(x(tenth / 10), end)]}
            y={[TOP, BOTTOM]}
            tone={tenth > 10 ? 'interest' : 'principal'}
            part={tenth > 10 ? 'change end' : 'start end'}
          />
        ))}
        <Ruler x={x} y={RULER} marks={[0, 0.5, 1, 1.5]} ticks={tenths} write={format.number} />
        <Line through={`M${end} ${TOP}V${RULER + 30}`} tone="rate" look="curve" part="multiplier" />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)}, a multiplier of ${format.number(multiplier)}`,
        text: `×${upTo(3, multiplier, format)}`,
        object: [end, (TOP + BOTTOM) / 2],
        axis: 'x',
        place: (percent) => [x(1 + percent / 100), RULER + 39],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
