import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/squeezed-ruler.ts';
import { Ruler, Tile } from '../axes.tsx';
import type { Scale } from '../geometry.ts';
import { squeezed } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const RULER = 84;

export default view(model, ({ factors, multiplier, squeeze, even }, { format }) => {
  const rulerAt = (amount: number): Scale => squeezed(1 - amount / even, [1, 8], [10, 350]);
  const x = rulerAt(squeeze);
  const last = factors.length - 1;
  return {
    height: 236,
    picture: (
      <>
        <Label at={[10, 14]} anchor="start" tone="rate" strong part="multiplier">
          Eleven ×{format.number(multiplier)} tiles
        </Label>
        {factors.slice(1).map((factor, index) => (
          <Block
            x={[x(factors[index] ?? 1), x(factor)]}
            y={[32, RULER - 4]}
            tone="rate"
            look={index % 2 ? 'soft' : 'solid'}
            part={index === 0 ? 'first' : index === last - 1 ? 'last' : undefined}
          />
        ))}
        {counting(1, squeeze > even / 2 ? 4 : 0).map((tile) => (
          <Label
            at={[(x(factors[tile - 1] ?? 1) + x(factors[tile] ?? 1)) / 2, 46]}
            tone="total"
            reversed={tile % 2 === 1}
            bare
            small
          >
            {tile}
          </Label>
        ))}
        <Line through={`M${x(2)} 58V${RULER}`} tone="total" look="curve" />
        <Label at={[x(factors[last] ?? 1) - 2, 18]} anchor="end" tone="total" small part="last">
          Last: {format.number(factors[last - 1] ?? 1, 2)} to {format.number(factors[last] ?? 1, 2)}
        </Label>
        <Ruler
          x={x}
          y={RULER}
          marks={squeeze > even + 3 ? [1, 2, 3, 4, 6, 8] : counting(1, 8)}
          tone="total"
        />
        {[1, 2, 4].map((from) => (
          <Tile x={[x(from), x(from * 2)]} y={148} height={24} tone="muted">
            ×2
          </Tile>
        ))}
        {(['first', 'last'] as const).map((name, row) => {
          const [from = 1, to = 1] = factors.slice(row * (last - 1));
          return (
            <>
              <Label at={[132, 197 + row * 21]} anchor="end" tone="rate" part={name}>
                The {name} tile
              </Label>
              <Block
                x={[140, 140 + x(to) - x(from)]}
                y={[188 + row * 21, 207 + row * 21]}
                tone="rate"
                part={name}
              />
            </>
          );
        })}
        <Line
          through={[
            [x(2), RULER + 22],
            [x(2), 148],
          ]}
          tone="total"
        />
      </>
    ),
    handles: [
      {
        field: 'squeeze',
        words:
          squeeze === even
            ? 'Equal tiles'
            : squeeze < even
              ? `Later tiles wider, step ${squeeze}`
              : `Later tiles narrower, step ${squeeze}`,
        text: '2',
        axis: 'x',
        place: (amount) => [rulerAt(amount)(2), RULER + 41],
        tone: 'total',
      },
    ],
  };
});
