import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-cuts.ts';
import { Tile } from '../axes.tsx';
import { TileRow } from '../log-ruler.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(900, 256);
const [LONG, EDGE] = [RULER + 30, 358];

export default view(model, ({ start, target, amount, factor, multiplier, count, met }, { format }) => {
  const [left, cut] = [x(start), x(start * Number(multiplier))];
  const end = Math.min(EDGE, x(amount));
  const times = `×${upTo(2, multiplier, format)}`;
  return {
    height: LONG + 100,
    picture: (
      <>
        <TileRow
          x={[left, end]}
          y={ROW}
          count={x(amount) > EDGE ? (end - left) / (cut - left) : count}
          first="multiplier"
          part="count"
          write={() => times}
          writeRest={() => '…'}
        />
        <PlanRuler x={x} format={format} />
        <Tile x={[left, x(target)]} y={LONG} height={24} tone="second" part="factor" />
        <Label at={[(left + x(target)) / 2, LONG + 37]} tone="second" strong part="factor">
          The long tile: ×{format.number(factor)}
        </Label>
        <Line through={`M${cut} 36V${ROW[0]}`} tone="rate" look="curve" />
        {met && (
          <>
            <Block x={[left, cut]} y={[LONG, LONG + 24]} tone="second" part="multiplier" />
            <Label at={[(left + cut) / 2, LONG + 12]} reversed strong small>
              1/{count}
            </Label>
          </>
        )}
      </>
    ),
    handles: [
      {
        field: 'multiplier',
        words: `Times ${upTo(2, multiplier, format)}`,
        text: times,
        axis: 'x',
        place: (each) => [x(start * each), 28],
        object: [cut, 72],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
    switches: [2, 3, 6].map((years, index) => ({
      text: `${years} years`,
      at: [62 + index * 118, LONG + 76],
      width: 110,
      sets: { years: String(years) },
      pressed: years === count,
      tone: 'periods',
    })),
  };
});
