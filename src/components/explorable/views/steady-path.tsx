import model from '../../../lib/explorables/steady-path.ts';
import { Baseline, Ruler, Tile, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Blocks, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [30, 264]);
const y = scale([0, 1900], [196, 18]);
const along = logScale([500, 1850], [66, 352]);
const [ROW, FUND] = [17, 246];
const STEADY = FUND + 3 * ROW + 8;

export default view(model, ({ fund, steady, multipliers, rate }, { format }) => ({
  height: STEADY + 44,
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
      <Years x={x} y={y(0) + 12} last={3} />
      <Label at={[0, FUND - 12]} anchor="start" small>
        Their tiles
      </Label>
      {multipliers.map((each, year) => (
        <Tile
          x={[along(fund[year] ?? 0), along(fund[year + 1] ?? 0)]}
          y={FUND + year * ROW}
          height={ROW - 1}
          tone="principal"
          part="chain"
        >
          {each.lt(1) && '← '}×{format.number(each)}
          {each.gt(1) && ' →'}
        </Tile>
      ))}
      {multipliers.map((_, year) => (
        <Tile x={[along(steady[year] ?? 0), along(steady[year + 1] ?? 0)]} y={STEADY} solid part="multiplier">
          {rate.abs().gte(0.06) && (rate.lt(0) ? '←' : '→')}
        </Tile>
      ))}
      <Line
        through={`M${along(fund[3] ?? 0)} ${FUND + 2 * ROW}V${STEADY}m0 19v3`}
        tone="total"
        look="curve"
        part="factor"
      />
      <Line
        through={`M${along(fund[0] ?? 0)} ${FUND - 4}v${ROW + 3}M${along(fund[0] ?? 0)} ${STEADY - 5}v27`}
        tone="total"
      />
      <Label at={[along(fund[0] ?? 0), FUND - 12]} tone="total" small>
        Start
      </Label>
      <Label at={[along(fund[3] ?? 0) + 5, FUND + 2.5 * ROW]} anchor="start" tone="total" small>
        End
      </Label>
      <Label at={[0, FUND + 1.5 * ROW]} anchor="start" tone="principal" strong>
        The fund
      </Label>
      <Label at={[0, STEADY + 10]} anchor="start" tone="rate" strong>
        Steady
      </Label>
      <Ruler x={along} y={STEADY + 22} marks={[500, 1000, 1500]} ticks={[1850]} write={format.number} />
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
