import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/missing-square.ts';
import { scale } from '../geometry.ts';
import { Bracket, Label } from '../marks.tsx';
import { Cells, stripHandle, SwingSquare } from '../SwingSquare.tsx';
import { view } from '../view.ts';

const x = scale([0, 1], [40, 240]);
const y = scale([0, 1], [228, 28]);

export default view(model, ({ swing, wide, tall, moved }, { format }) => {
  const s = Number(swing);
  const size = upTo(2, swing, format);
  const done = moved === 1;
  return {
    height: 292,
    picture: (
      <>
        <SwingSquare side={1} swing={s} moved={moved} x={x} y={y} />
        <Cells x={x} y={y} across={moved ? 1 : 1 + s} up={1} />
        <Label at={[x(1), 14]} anchor="end" tone="loss" strong part="hole">
          {done ? `Still missing: ${size} by ${size}` : 'Lost'}
        </Label>
        <Label at={[x(0.5), y((1 - s) / 2)]} tone="total" bare>
          Kept
        </Label>
        <Label
          at={[x(1) - (done ? 10 : 0), y(0) + 12]}
          anchor="start"
          tone="interest"
          strong
          small
          part="wide"
        >
          {done ? `Moved: ${upTo(2, tall, format)} by ${size}` : 'Gained'}
        </Label>
        <Bracket from={[x(0) - 8, y(0)]} to={[x(0) - 8, y(tall)]} tick={4} tone="principal" part="tall" />
        <Label at={[x(0) - 11, y((1 - s) / 2)]} anchor="end" tone="principal" strong small part="tall">
          {upTo(2, tall, format)}
        </Label>
        <Bracket from={[x(0), y(0) + 40]} to={[x(wide), y(0) + 40]} tick={-5} tone="interest" part="wide" />
        <Label at={[x(Number(wide) / 2), y(0) + 29]} tone="interest" strong part="wide">
          {upTo(2, wide, format)}
        </Label>
      </>
    ),
    handles: [
      stripHandle({ side: 1, swing: s, moved, x, y }, format),
      {
        field: 'swing',
        words: format.rate(swing),
        text: `±${format.rate(swing)}`,
        axis: 'x',
        place: (percent) => [x(1 + percent / 100) - 14, y(0) + 42],
        tone: 'rate',
        part: 'wide',
      },
    ],
  };
});
