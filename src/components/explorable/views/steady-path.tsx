import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/steady-path.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler, Tile } from '../axes.tsx';
import { logScale, TileRow } from '../log-ruler.tsx';
import { Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 6.9], [52, 334]);
const STEADY: Point = [128, 162];

export default view(model, ({ ends, steady, multipliers, multiplier, rate, factor }, { format }) => ({
  height: 232,
  picture: (
    <>
      {multipliers.map((each, year) => {
        const [from, to, top] = [x(ends[year] ?? 1), x(ends[year + 1] ?? 1), 20 + year * 32];
        return (
          <>
            <Label at={[0, top + 14]} anchor="start" tone="periods" small>
              Year {year + 1}
            </Label>
            <Tile
              x={[from, to]}
              y={top}
              height={28}
              tone={to < from ? 'loss' : 'principal'}
              solid
              part="chain"
            >
              {to < from && '←'}×{format.number(each)}
            </Tile>
          </>
        );
      })}
      <Label at={[0, 145]} anchor="start" tone="rate" small>
        Steady
      </Label>
      <TileRow
        x={[x(1), x(steady)]}
        y={STEADY}
        count={3}
        first="multiplier"
        write={() => `×${upTo(2, multiplier, format)}`}
      />
      <Line through={`M${x(factor)} 18V${STEADY[1] + 4}`} tone="total" look="dashed" part="factor" />
      <Label at={[x(factor), 8]} tone="principal" strong part="factor">
        The fund ends: ×{format.number(factor)}
      </Label>
      <Ruler x={x} y={STEADY[1] + 4} marks={[1, 2, 3, 4, 5, 6]} ticks={[6.9]} write={(mark) => `×${mark}`} />
    </>
  ),
  handles: [
    {
      field: 'rate',
      words: `A steady ${format.rate(rate)}`,
      text: format.rate(rate),
      axis: 'x',
      place: (percent) => [x((1 + percent / 100) ** 3) - 2, STEADY[1] + 46],
      object: [x(steady), 145],
      tone: 'rate',
      part: 'multiplier',
    },
  ],
}));
