import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/thin-tiles.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Block, Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const along = scale([0, 70], [14, 326]);
const x = logScale([1, 1.01 ** 70], [along(0), along(70)]);
const THICK: Point = [46, 84];
const THIN: Point = [88, 126];

export default view(model, ({ rate, multiplier, thin, count }, { format }) => {
  const end = x(multiplier);
  const boxes = (last: number): [Point, Point][] =>
    counting(1, Math.ceil(last)).map((tile) => [[along(tile - 1), along(Math.min(tile, last))], THIN]);
  return {
    height: 178,
    picture: (
      <>
        <Block x={[along(0), x(2)]} y={THICK} look="ghost" />
        <Label at={[x(2) + 5, 65]} anchor="start" tone="total" strong>
          ×2
        </Label>
        <Block x={[along(0), end]} y={THICK} tone="rate" part="multiplier" />
        {end > 48 && (
          <Label at={[(along(0) + end) / 2, 65]} reversed small>
            ×{upTo(3, multiplier, format)}
          </Label>
        )}
        <Blocks boxes={boxes(70)} tone="second" look="faint" />
        <Blocks boxes={boxes(Number(thin))} tone="second" part="thin" />
        <Line through={`M${end} 30V${THIN[1] + 4}`} tone="total" />
        <Ruler x={along} y={THIN[1] + 4} marks={counting(0, 7).map((tens) => tens * 10)} tone="second" />
        <Label at={[along(0) - 4, 166]} anchor="start" tone="second" strong part="thin">
          Thin tiles of ×1.01: {count}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `A rise of ${format.rate(rate)}`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [x(1 + percent / 100), 22],
        object: [end, 65],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
