import model from '../../../lib/explorables/doubling-tiles.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale, TileRow, timesMark } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 2], [20, 340]);
const ROW: Point = [46, 92];
const column = scale([0, 7], [98, 342]);
const TABLE = [146, 168, 194];

export default view(model, ({ rate, multiplier, years, rows, tried }, { format }) => {
  const line = (row: number, name: string, tone: Tone, cells: string[]) => (
    <>
      <Label at={[0, TABLE[row] ?? 0]} anchor="start" tone={tone} strong>
        {name}
      </Label>
      {cells.map((cell, index) => (
        <Label
          at={[column(index), TABLE[row] ?? 0]}
          tone={cell === '?' ? 'muted' : tone}
          strong={row === 2}
          bare
        >
          {cell}
        </Label>
      ))}
    </>
  );
  const known = (value: Decimal, percent: number): string => (percent < tried ? '?' : format.number(value));
  const now = rows.findIndex(({ percent }) => rate.eq(percent / 100));
  return {
    height: 210,
    picture: (
      <>
        <TileRow x={[x(1), x(2)]} y={ROW} count={years} first="multiplier" part="years" />
        <Line through={`M${x(multiplier)} 30V${ROW[0]}`} tone="rate" look="curve" />
        <Line through={`M${x(2)} 34V${ROW[1] + 4}`} tone="total" look="curve" />
        <Label at={[358, 22]} anchor="end" tone="total" strong>
          Double
        </Label>
        <Ruler
          x={x}
          y={ROW[1] + 4}
          marks={[1, 1.2, 1.4, 1.6, 1.8, 2]}
          tone="total"
          write={timesMark(format)}
        />
        {now >= 0 && (
          <Block x={[column(now) - 17, column(now) + 17]} y={[134, 206]} tone="rate" look="faint" />
        )}
        {line(
          0,
          'Percent',
          'rate',
          rows.map(({ percent }) => String(percent)),
        )}
        {line(
          1,
          'Years',
          'periods',
          rows.map((row) => known(row.years, row.percent)),
        )}
        <Line through="M0 181H360" />
        {line(
          2,
          'Multiplied',
          'interest',
          rows.map((row) => known(row.product, row.percent)),
        )}
      </>
    ),
    handles: [
      {
        field: 'rate',
        stops: rows.map(({ percent }) => percent),
        sets: (percent) => ({ rate: String(percent), lowest: String(Math.min(tried, percent)) }),
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [x(1 + percent / 100), 22],
        object: [x(multiplier), 70],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
