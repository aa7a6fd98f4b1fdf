import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-cuts.ts';
import { Tile } from '../axes.tsx';
import { TileRow } from '../log-ruler.tsx';
import { Block, Label, Line, Power } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(900, 256);
const [LONG, EDGE] = [RULER + 30, 358];

export default view(model, ({ start, target, amount, factor, multiplier, count, met }, { format }) => {
  const [left, cut] = [x(start), x(start * Number(multiplier))];
  const end = Math.min(EDGE, x(amount));
  const times = `×${upTo(2, multiplier, format)}`;
  return {
    height: LONG + 104,
    picture: (
      <>
        <TileRow
          x={[left, end]}
          y={ROW}
          count={x(amount) > EDGE ? (end - left) / (cut - left) : count}
          first="multiplier"
          part="count"
          write={() => (cut - left > 44 ? times : times.slice(1))}
          writeRest={() => '…'}
        />
        {x(amount) > EDGE && (
          <Label at={[EDGE, 10]} anchor="end" tone="loss" small>
            Off the end
          </Label>
        )}
        <PlanRuler x={x} format={format} />
        <Tile x={[left, x(target)]} y={LONG} height={24} tone="second" part="factor" />
        <Label at={[x(target) + 6, LONG + 5]} anchor="start" tone="second" strong part="factor">
          The long
        </Label>
        <Label at={[x(target) + 6, LONG + 20]} anchor="start" tone="second" strong part="factor">
          tile: ×{format.number(factor)}
        </Label>
        <Line through={`M${cut} 36V${ROW[0]}`} tone="rate" look="curve" />
        {met && (
          <>
            <Block x={[left, cut]} y={[LONG, LONG + 24]} tone="second" part="multiplier" />
            {counting(1, count).map((part) => (
              <>
                <Line through={`M${left + (cut - left) * part} ${LONG}v30`} tone="second" />
                {(part === 1 || part === count) && (
                  <Label at={[left + (cut - left) * part, LONG + 42]} tone="second" strong={part === 1}>
                    {format.number(factor)}
                    <Power>{part === count ? 1 : `1/${count}`}</Power>
                  </Label>
                )}
              </>
            ))}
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
      at: [62 + index * 118, LONG + 80],
      width: 110,
      sets: { years: String(years) },
      pressed: years === count,
      tone: 'periods',
    })),
  };
});
