import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-cuts.ts';
import { Rail, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { TileRow } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(900);
const [LONG, RAIL] = [RULER + 30, RULER + 96];
const rail = scale([2, 8], [90, 334]);

export default view(model, ({ sums, target, factor, multiplier, count }, { format }) => {
  const [start = 0, second = 0] = sums;
  const cuts = counting(1, count - 1).map((year) => `M${x(sums[year] ?? 0)} ${LONG}v24`);
  return {
    height: 298,
    picture: (
      <>
        <PlanRuler x={x} sums={sums} format={format} />
        <TileRow
          x={[x(start), x(target)]}
          y={ROW}
          count={count}
          first="multiplier"
          part="count"
          write={() => `×${upTo(2, multiplier, format)}`}
        />
        <Tile x={[x(start), x(target)]} y={LONG} height={24} tone="second" part="factor" />
        <Block x={[x(start), x(second)]} y={[LONG, LONG + 24]} tone="second" part="multiplier" />
        <Line through={cuts.join('')} tone="second" look="dashed" />
        <Label at={[(x(start) + x(second)) / 2, LONG + 12]} reversed strong small>
          1/{count}
        </Label>
        <Label at={[180, LONG + 37]} tone="second" strong part="factor">
          The long tile: ×{format.number(factor)}
        </Label>
        <Rail across={[rail(2), rail(8)]} y={RAIL} tone="periods">
          Years
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'years',
        words: format.span(count, 'year'),
        text: String(count),
        axis: 'x',
        place: (years) => [rail(years), RAIL],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
