import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/steady-path.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [30, 270]);
const y = scale([0, 2050], [236, 18]);

export default view(model, ({ bars, steady, multipliers, multiplier, rate }, { format }) => ({
  height: 298,
  picture: (
    <>
      {bars.map((bar, year) => (
        <>
          <Block
            x={[x(year) - 26, x(year) + 26]}
            y={[y(0), y(bar)]}
            tone="principal"
            look="soft"
            part={year === 3 ? 'factor' : undefined}
          />
          <Label at={[x(year), y(0) - 14]} tone="total" small bare>
            {format.number(bar)}
          </Label>
        </>
      ))}
      <Line
        through={steady.map((value, year) => [x(year), y(value)])}
        tone="rate"
        look="curve"
        part="multiplier"
      />
      {steady.map((value, year) => (
        <Dot at={[x(year), y(value)]} tone="rate" />
      ))}
      <Line through={`M${x(3)} ${y(steady[3] ?? 0)}h30`} tone="rate" look="dashed" />
      <Baseline y={y(0)} />
      {multipliers.map((each, year) => (
        <>
          <Tile x={[x(year) + 1, x(year + 1) - 1]} y={y(0) + 6} height={24} tone="principal" part="chain">
            ×{format.number(each)}
          </Tile>
          <Tile x={[x(year) + 1, x(year + 1) - 1]} y={y(0) + 34} height={24} solid part="multiplier">
            ×{upTo(3, multiplier, format)}
          </Tile>
        </>
      ))}
      <Label at={[x(3) + 8, y(0) + 18]} anchor="start" tone="principal" strong>
        The fund
      </Label>
      <Label at={[x(3) + 8, y(0) + 46]} anchor="start" tone="rate" strong>
        Steady
      </Label>
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `A steady ${format.rate(rate)}`,
      text: format.rate(rate),
      axis: 'y',
      place: (percent) => [329, y(1000 * (1 + percent / 100) ** 3)],
      tone: 'rate',
      part: 'multiplier',
    },
  ],
}));
