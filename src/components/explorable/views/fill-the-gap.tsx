import model from '../../../lib/explorables/fill-the-gap.ts';
import { Tile } from '../axes.tsx';
import { TileRow } from '../log-ruler.tsx';
import { Label } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(900);
const TAPE = RULER + 30;

export default view(model, ({ sums, target, years, words }, { format }) => {
  const [start = target] = sums;
  return {
    height: 258,
    picture: (
      <>
        <PlanRuler x={x} sums={sums.filter((sum) => x(target) - x(sum) > 17)} format={format} />
        <TileRow x={[x(start), x(target)]} y={ROW} count={years} first="width" part="years" />
        <Tile x={[x(start), x(target)]} y={TAPE} height={24} tone="second" solid part="factor">
          ×{words.factor}
        </Tile>
        <Label at={[x(target), TAPE + 38]} anchor="end" tone="second" part="factor">
          Length on the ln tape: {words.length}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'start',
        words: format.sum(start),
        axis: 'x',
        place: (sum) => [x(sum), TAPE + 12],
        object: [x(start), ROW[0] - 14],
        tone: 'principal',
        part: 'start',
      },
    ],
  };
});
