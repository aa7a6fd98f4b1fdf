import model from '../../../lib/explorables/steady-path.ts';
import { Ruler, Tile } from '../axes.tsx';
import { logScale } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const along = logScale([480, 1850], [30, 318]);
const [ROW, FUND] = [32, 44];
const STEADY = FUND + 3 * ROW + 44;
const RULER = STEADY + ROW + 44;

export default view(model, ({ fund, steady, multipliers, multiplier, rate }, { format }) => {
  const at = (sums: typeof fund, year: number): number => along(sums[year] ?? 0);
  return {
    height: RULER + 26,
    picture: (
      <>
        <Line
          through={`M${at(fund, 0)} ${FUND - 8}v8M${at(fund, 0)} ${FUND + 2 * ROW}V${RULER}`}
          tone="total"
        />
        <Line
          through={`M${at(fund, 3)} ${FUND + 2 * ROW}V${STEADY}m0 ${ROW - 2}V${RULER}`}
          tone="principal"
          look="dashed"
          part="factor"
        />
        <Label at={[0, 10]} anchor="start" tone="principal" strong>
          The fund
        </Label>
        <Label at={[at(fund, 0), FUND - 17]} tone="total" small>
          Start: {format.sum(fund[0] ?? 0)}
        </Label>
        {multipliers.map((each, year) => {
          const falls = each.lt(1);
          return (
            <>
              <Tile
                x={[at(fund, year), at(fund, year + 1)]}
                y={FUND + year * ROW}
                height={ROW - 2}
                tone="principal"
                part="chain"
              >
                {falls && '← '}×{format.number(each)}
                {!falls && ' →'}
              </Tile>
              <Label
                at={[at(fund, year + 1) + (falls ? -5 : 5), FUND + (year + 0.5) * ROW]}
                anchor={falls ? 'end' : 'start'}
                tone="principal"
                strong={year === 2}
                small
              >
                {format.number(fund[year + 1] ?? 0)}
              </Label>
            </>
          );
        })}
        {multipliers.map((_, year) => (
          <Tile
            x={[at(steady, year), at(steady, year + 1)]}
            y={STEADY}
            height={ROW - 2}
            solid
            part="multiplier"
          >
            {rate.abs().gte(0.06) && (rate.lt(0) ? '←' : '→')}
          </Tile>
        ))}
        <Label at={[0, STEADY - 14]} anchor="start" tone="rate" strong part="multiplier">
          Steady: three tiles of ×{format.number(multiplier)}
        </Label>
        <Label
          at={[at(steady, 3) + (rate.lt(0) ? -5 : 5), STEADY + ROW / 2]}
          anchor={rate.lt(0) ? 'end' : 'start'}
          tone="rate"
          strong
          small
        >
          {format.number(steady[3] ?? 0, 0)}
        </Label>
        <Ruler x={along} y={RULER} marks={[500, 750, 1000, 1500]} ticks={[1850]} write={format.sum} />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `A steady ${format.rate(rate)}`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [along(Number(fund[0]) * (1 + percent / 100) ** 3), STEADY + ROW + 19],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
