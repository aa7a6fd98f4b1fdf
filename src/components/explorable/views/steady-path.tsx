import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/steady-path.ts';
import { Baseline, Tile, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [30, 264]);
const y = scale([0, 1900], [250, 18]);

export default view(model, ({ fund, steady, multipliers, multiplier, rate }, { format }) => ({
  height: 322,
  picture: (
    <>
      <Blocks
        boxes={fund.map((sum, year) => [
          [x(year) - 26, x(year) + 26],
          [y(0), y(sum)],
        ])}
        tone="principal"
        look="soft"
        part="factor"
      />
      {fund.map((sum, year) => (
        <Label at={[x(year), y(0) - 12]} tone="total" bare strong small>
          {format.number(sum)}
        </Label>
      ))}
      <Line
        through={steady.map((sum, year) => [x(year), y(sum)])}
        tone="rate"
        look="curve"
        part="multiplier"
      />
      {steady.map((sum, year) => (
        <Dot at={[x(year), y(sum)]} tone="rate" />
      ))}
      <Label at={[x(3), y(steady[3] ?? 0) - 16]} tone="rate" strong>
        {format.number(steady[3] ?? 0, 0)}
      </Label>
      <Baseline y={y(0)} />
      {multipliers.map((each, year) => (
        <>
          <Tile x={[x(year + 0.02), x(year + 0.98)]} y={y(0) + 6} tone="principal" part="chain">
            ×{format.number(each)}
          </Tile>
          <Tile x={[x(year + 0.02), x(year + 0.98)]} y={y(0) + 29} solid part="multiplier">
            ×{upTo(3, multiplier, format)}
          </Tile>
        </>
      ))}
      <Label at={[x(3) + 8, y(0) + 16]} anchor="start" tone="principal" strong>
        The fund
      </Label>
      <Label at={[x(3) + 8, y(0) + 39]} anchor="start" tone="rate" strong>
        Steady
      </Label>
      <Years x={x} y={312} last={3} />
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `A steady ${format.rate(rate)}`,
      text: format.rate(rate),
      axis: 'y',
      place: (percent) => [x(3) + 62, y(Number(fund[0]) * (1 + percent / 100) ** 3)],
      object: [x(3), y(steady[3] ?? 0)],
      tone: 'rate',
      part: 'multiplier',
    },
  ],
}));
