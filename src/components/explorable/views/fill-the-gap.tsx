import model from '../../../lib/explorables/fill-the-gap.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Label } from '../marks.tsx';
import { choices, FLOOR, height, PlanLevels, TallTile, Target, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const x = scale([0, 12], [52, 304]);

export default view(model, ({ start, sums, last, met, words }, { format }) => {
  const [heights, count] = [sums.map(height), sums.length - 1];
  return {
    height: FLOOR + 90,
    picture: (
      <>
        <PlanLevels format={format} />
        <TallTile x={x} heights={heights}>
          ×{words.factor}
        </TallTile>
        <Target format={format} />
        <TileSteps x={x} heights={heights} part="multiplier count needed" write={String} />
        {met && (
          <>
            <Label at={[x(2.1), height(start) - 10]} anchor="start" tone="rate" strong part="multiplier">
              ← ln {words.multiplier} ≈ {words.width}
            </Label>
            <Label at={[306, height(start) - 52]} anchor="end" tone="second" strong part="factor">
              ln {words.factor} ≈ {words.length} →
            </Label>
          </>
        )}
        <Ruler x={x} y={FLOOR + 6} marks={[0, 3, 6, 9, 12]} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'years',
        value: count,
        range: [1, last, 1],
        words: format.span(count, 'year'),
        text: `${count} yr`,
        axis: 'x',
        place: (years) => [x(years), FLOOR + 26],
        object: [x(count - 0.5), (heights[count] ?? 0) + 10],
        tone: 'periods',
        part: 'count',
      },
    ],
    switches: choices([900, 1200, 1800], Number(start), (sum) => ({
      text: `From ${format.sum(sum)}`,
      sets: { start: String(sum), years: '2' },
      tone: 'principal',
    })),
  };
});
