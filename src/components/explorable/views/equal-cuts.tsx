import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-cuts.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Label, Power } from '../marks.tsx';
import { choices, FLOOR, height, PlanLevels, TallTile, Target, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const TOP = 2;

export default view(model, ({ start, amount, factor, multiplier, count, met }, { format }) => {
  const x = scale([0, count], [52, 304]);
  const after = scale([0, count], [FLOOR, height(amount)]);
  const heights = counting(0, count).map((year) => Math.max(TOP, after(year)));
  const times = `×${upTo(2, multiplier, format)}`;
  return {
    height: FLOOR + 90,
    picture: (
      <>
        <PlanLevels format={format} />
        <TileSteps x={x} heights={heights} part="multiplier count" write={() => times} />
        <Target format={format} />
        <TallTile x={x} heights={heights}>
          ×{format.number(factor)}
        </TallTile>
        {counting(1, met ? count : 0).map((piece) => (
          <Label at={[334, after(piece - 0.5)]} tone="total" strong bare part="multiplier">
            {format.number(factor)}
            <Power>1/{count}</Power>
          </Label>
        ))}
        {height(amount) < TOP && (
          <Label at={[0, TOP + 6]} anchor="start" tone="loss" small>
            The tiles go off the top
          </Label>
        )}
        <Ruler x={x} y={FLOOR + 6} marks={counting(0, count)} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'multiplier',
        words: `Times ${upTo(2, multiplier, format)}`,
        axis: 'y',
        place: (each) => [x(0.5), height(start * each) - 8],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
    switches: choices([2, 3, 6], count, (years) => ({
      text: `${years} years`,
      sets: { years: String(years), multiplier: '1.2' },
      tone: 'periods',
    })),
  };
});
