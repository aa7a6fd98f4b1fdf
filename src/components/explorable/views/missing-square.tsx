import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/missing-square.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const SIDE = 180;
const x = scale([0, 1], [44, 44 + SIDE]);
const y = scale([0, 1], [24 + SIDE, 24]);

export default view(model, ({ swing, wide, tall, moved }, { format }) => {
  const s = Number(swing);
  const [long, short] = [SIDE * (1 - s), SIDE * s];
  const done = moved === 1;
  /** The middle of the strip, on its way from the top of the square to its side. */
  const middle = (share: number): Point => [x((1 + s) / 2 + share / 2), y(1 - s / 2 - share / 2)];
  const [stripX, stripY] = middle(moved);
  return {
    height: 268,
    picture: (
      <>
        <Block x={[x(0), x(1)]} y={[y(0), y(tall)]} tone="principal" look="soft" part="tall" />
        <Block x={[x(1), x(wide)]} y={[y(0), y(tall)]} tone="interest" look="soft" part="wide" />
        <g class={moved ? undefined : 'seamless'}>
          <Block
            x={[x(0), x(s)]}
            y={[y(tall), y(1)]}
            tone="loss"
            look={done ? 'solid' : 'soft'}
            part="hole swing"
          />
        </g>
        {moved > 0 && <Block x={[x(s), x(1)]} y={[y(tall), y(1)]} tone="loss" look="ghost" />}
        <g
          class={moved ? undefined : 'seamless'}
          transform={`translate(${stripX} ${stripY}) rotate(${moved * 90})`}
        >
          <Block x={[-long / 2, long / 2]} y={[-short / 2, short / 2]} tone="loss" look="soft" />
        </g>
        <Line
          through={[
            [x(0), y(0)],
            [x(0), y(1)],
            [x(1), y(1)],
            [x(1), y(0)],
            [x(0), y(0)],
          ]}
          tone="total"
          look="dashed"
        />
        <Label at={[x(0), 11]} anchor="start" tone="loss" strong part="hole">
          {done
            ? `Left over: ${format.number(swing)} by ${format.number(swing)}`
            : 'Lost from the 1 by 1 square'}
        </Label>
        <Label at={[x(0.5), y((1 - s) / 2)]} tone="total" bare>
          Kept
        </Label>
        <Label at={[x(1) + 4, y(0) + 11]} anchor="start" tone="interest" strong small part="wide">
          Gained
        </Label>
        <Bracket from={[x(0) - 8, y(0)]} to={[x(0) - 8, y(tall)]} tick={4} tone="principal" part="tall" />
        <Label at={[x(0) - 11, y((1 - s) / 2)]} anchor="end" tone="principal" strong small part="tall">
          {upTo(2, tall, format)}
        </Label>
        <Bracket from={[x(0), y(0) + 38]} to={[x(wide), y(0) + 38]} tick={-5} tone="interest" part="wide" />
        <Label at={[x(0.5), y(0) + 27]} tone="interest" strong part="wide">
          {upTo(2, wide, format)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'moved',
        words: done ? 'On the gain' : `${format.rate(moved)} of the way`,
        axis: 'x',
        place: (tenths) => middle(tenths / 10),
        tone: 'loss',
      },
      {
        field: 'swing',
        words: format.rate(swing),
        text: `±${format.rate(swing)}`,
        axis: 'x',
        place: (percent) => [x(1 + percent / 100) - 10, y(0) + 39],
        tone: 'rate',
        part: 'wide',
      },
    ],
  };
});
