import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/mean-square.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line, Power } from '../marks.tsx';
import { Cells, stripHandle, SwingSquare } from '../SwingSquare.tsx';
import { view } from '../view.ts';

const x = scale([0, 1], [44, 196]);
const y = scale([0, 1], [238, 86]);
const money = scale([0, 1690], [4, 356]);
const GAUGE = [318, 342] as const;

export default view(
  model,
  ({ moved, mean, side, swing, wide, tall, principal, amount, promised, missing, settled }, { format }) => ({
    height: 366,
    picture: (
      <>
        <SwingSquare side={Number(side)} swing={Number(swing)} moved={moved} x={x} y={y} />
        <Cells x={x} y={y} across={moved ? Number(side) : Number(wide)} up={Number(side)} />
        <Label at={[x(0), y(side) - 12]} anchor="start" tone="total" strong part="square">
          At the mean: {upTo(3, side, format)}
          <Power>2</Power>
        </Label>
        {swing.gte(moved === 1 ? 0.4 : 0.15) && (
          <Label
            at={[
              x(moved < 1 ? Number(side) / 2 : Number(side) - Number(swing) / 2),
              y(Number(side) - Number(swing) / 2),
            ]}
            tone="loss"
            small
            bare
          >
            {moved === 1
              ? `${format.number(swing)} × ${format.number(swing)}`
              : moved
                ? ''
                : `The hole: ${format.number(swing)} deep`}
          </Label>
        )}
        <Bracket from={[x(0) - 7, y(0)]} to={[x(0) - 7, y(tall)]} tick={4} tone="principal" part="tall" />
        <Label at={[x(0) - 10, y(Number(tall) / 2)]} anchor="end" tone="principal" strong small part="tall">
          {upTo(2, tall, format)}
        </Label>
        <Bracket from={[x(0), y(0) + 9]} to={[x(wide), y(0) + 9]} tick={-5} tone="interest" part="wide" />
        <Label at={[x(Number(wide) / 2), y(0) + 19]} tone="interest" strong small part="wide">
          {upTo(2, side, format)} + {upTo(2, swing, format)} = {upTo(2, wide, format)}
        </Label>
        <Label
          at={[money(promised), GAUGE[0] - 12]}
          anchor="end"
          tone={settled ? 'loss' : 'total'}
          strong
          part="hole"
        >
          {settled ? `The corner costs ${format.sum(missing)}` : `The mean promises ${format.sum(promised)}`}
        </Label>
        <Block
          x={[money(settled ? amount : 0), money(promised)]}
          y={GAUGE}
          tone={settled ? 'loss' : 'total'}
          look="ghost"
          part="hole"
        />
        {settled && (
          <>
            <Block x={[money(0), money(amount)]} y={GAUGE} tone="principal" look="soft" part="factor" />
            <Label at={[10, GAUGE[0] + 12]} anchor="start" tone="total" bare strong small>
              You get {format.sum(amount)}
            </Label>
          </>
        )}
        <Line through={`M${money(principal)} ${GAUGE[0] - 3}v32`} tone="total" look="curve" />
        <Label at={[money(principal), GAUGE[1] + 15]} tone="total" small>
          You put in {format.sum(principal)}
        </Label>
      </>
    ),
    handles: [
      ...(swing.isZero()
        ? []
        : [stripHandle({ side: Number(side), swing: Number(swing), moved, x, y }, format)]),
      {
        field: 'swing',
        words: format.rate(swing),
        text: `Swing ${format.rate(swing)}`,
        axis: 'x',
        place: (percent) => [x(Number(side) + percent / 100) - 42, y(0) + 39],
        tone: 'rate',
        part: 'wide',
      },
      {
        field: 'mean',
        words: format.rate(mean),
        text: `Mean ${format.rate(mean)}`,
        axis: 'y',
        place: (percent) => [x(1 + percent / 100) + 40, y(1 + percent / 100) - 14],
        tone: 'total',
        part: 'square',
      },
    ],
  }),
);
