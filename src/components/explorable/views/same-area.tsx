import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/same-area.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { Cells } from '../SwingSquare.tsx';
import { view } from '../view.ts';

const x = scale([0, 1], [44, 196]);
const y = scale([0, 1], [232, 80]);

export default view(model, ({ rate, wide, tall, factor, meanRate, meanSide, corner, met }, { format }) => ({
  height: y(0) + 28,
  picture: (
    <>
      <Block
        x={[x(0), x(meanSide)]}
        y={[y(Math.min(Number(tall), Number(meanSide))), y(meanSide)]}
        tone="loss"
        look="faint"
      />
      {wide.lt(meanSide) && (
        <Block
          x={[x(wide), x(meanSide)]}
          y={[y(0), y(Math.min(Number(tall), Number(meanSide)))]}
          tone="loss"
          look="faint"
        />
      )}
      {met && (
        <Label at={[x(0), y(meanSide) - 11]} anchor="start" tone="loss" small>
          The rim is the corner’s {format.number(corner)}, spread thin
        </Label>
      )}
      <Block
        x={[x(0), x(wide)]}
        y={[y(0), y(tall)]}
        tone={met ? 'rate' : 'principal'}
        look="soft"
        part="factor"
      />
      <Cells x={x} y={y} across={Number(wide)} up={Number(tall)} />
      <Line through={`M${x(0)} ${y(0)}V${y(meanSide)}H${x(meanSide)}V${y(0)}`} tone="total" look="dashed" />
      <Label at={[x(meanSide) + 6, y(meanSide) + 6]} anchor="start" tone="total" small>
        The {format.rate(meanRate)} mean’s
      </Label>
      <Label at={[x(meanSide) + 6, y(meanSide) + 20]} anchor="start" tone="total" small>
        square: {format.number(meanSide)} by {format.number(meanSide)}
      </Label>
      <Label at={[x(0.5), y(0.4)]} tone="total" strong bare part="factor">
        Area: {format.number(factor)}
      </Label>
      <Label at={[x(0) - 6, y(Number(tall) / 2)]} anchor="end" tone="principal" strong part="tall">
        {upTo(3, tall, format)}
      </Label>
      <Label at={[x(Number(wide) / 2), y(0) + 14]} tone="interest" strong part="wide">
        {format.number(wide)}
      </Label>
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: format.rate(rate),
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [x(1 + percent / 100), y(0.4)],
      tone: 'interest',
      part: 'wide',
    },
  ],
}));
