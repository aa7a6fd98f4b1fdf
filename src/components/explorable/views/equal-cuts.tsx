import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import { PLAN } from '../../../lib/explorables/common/plan.ts';
import model, { sharedOut } from '../../../lib/explorables/equal-cuts.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale } from '../log-ruler.tsx';
import { Label } from '../marks.tsx';
import { choices, FLOOR, PlanLevels, TallTile, Target, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const [TOP, MOST] = [2, 20];
/** With room for the tiles that a division gives, which overshoot by far. */
const height = logScale([PLAN.start, PLAN.start * MOST], [FLOOR, TOP + 26]);

export default view(model, ({ start, amount, factor, multiplier, count, met }, { format }) => {
  const x = scale([0, count], [52, 304]);
  const after = scale([0, count], [FLOOR, height(amount)]);
  const heights = counting(0, count).map((year) => Math.max(TOP, after(year)));
  const times = `×${upTo(3, multiplier, format)}`;
  return {
    height: FLOOR + 90,
    picture: (
      <>
        <PlanLevels y={height} format={format} />
        <Target y={height} format={format} />
        <TileSteps x={x} heights={heights} part="multiplier count" write={() => times} />
        <TallTile x={x} heights={heights} top={height(PLAN.target)}>
          ×{format.number(factor)}
        </TallTile>
        {counting(1, met ? count : 0).map((piece) => (
          <Label at={[334, after(piece - 0.5)]} tone="total" strong bare small part="multiplier">
            1/{count}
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
        range: [1.2, Math.floor(MOST ** (1 / count) * 10) / 10, 0.1],
        axis: 'y',
        place: (each) => [x(count - 0.5), Math.max(TOP + 10, height(start * each ** count) - 13)],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
    switches: choices([2, 3, 6], count, (years) => ({
      text: `${years} years`,
      sets: { years: String(years), multiplier: sharedOut(years) },
      tone: 'periods',
    })),
  };
});
