import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-a-tile.ts';
import { Baseline, Tile } from '../axes.tsx';
import { between, scale, trace } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 2], [44, 316]);
const y = scale([0, 1000], [212, 22]);
const [HALVES, WHOLE] = [y(0) + 28, y(0) + 56];

export default view(model, ({ values, halves, whole, met }, { format }) => ({
  height: 298,
  picture: (
    <>
      {values.map((value, step) => (
        <>
          <Block
            x={[x(step) - 30, x(step) + 30]}
            y={[y(0), y(value)]}
            tone="principal"
            look={step === 1 ? 'solid' : 'soft'}
          />
          <Label at={[x(step), y(0) - 16]} tone="total" reversed={step === 1} bare strong>
            {format.sum(value)}
          </Label>
          <Label at={[x(step), y(0) + 14]} tone="periods" small>
            {['New', 'Half a year', '1 year'][step]}
          </Label>
        </>
      ))}
      <Line through={`M${x(0)} ${y(values[0] ?? 0)}L${x(2)} ${y(values[2] ?? 0)}`} look="dashed" />
      {met && <Line through={trace(between(values), [0, 2], x, y)} tone="principal" look="curve" />}
      <Baseline y={y(0)} />
      {halves.map((kept, half) => (
        <Tile
          x={[x(half) + 1, x(half + 1) - 1]}
          y={HALVES}
          height={24}
          solid={met}
          part={half ? 'second' : 'first'}
        >
          ×{upTo(3, kept, format)}
        </Tile>
      ))}
      <Tile x={[x(0) + 1, x(2) - 1]} y={WHOLE} height={24} part="whole">
        The whole year: ×{format.number(whole)}
      </Tile>
    </>
  ),
  handles: [
    {
      field: 'middle',
      words: format.sum(values[1] ?? 0),
      axis: 'y',
      place: (value) => [x(1), y(value) + 16],
      tone: 'principal',
    },
  ],
}));
