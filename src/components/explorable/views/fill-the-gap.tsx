import model from '../../../lib/explorables/fill-the-gap.ts';
import { Tile } from '../axes.tsx';
import { TileRow } from '../log-ruler.tsx';
import { Label } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(900);
const LONG = RULER + 30;

export default view(model, ({ start, target, years, words }, { format }) => ({
  height: LONG + 68,
  picture: (
    <>
      <TileRow x={[x(start), x(target)]} y={ROW} count={years} first="width" part="years" />
      <PlanRuler x={x} format={format} />
      <Tile x={[x(start), x(target)]} y={LONG} height={24} tone="second" solid part="factor">
        {x(target) - x(start) > 150 && 'The long tile: '}×{words.factor}
      </Tile>
      <Label at={[x(target), LONG + 38]} anchor="end" tone="second" part="factor">
        The ln key measures the long tile: {words.length}
      </Label>
      <Label at={[x(target), LONG + 56]} anchor="end" tone="rate" part="width">
        And one year’s tile: {words.width}
      </Label>
    </>
  ),
  handles: [
    {
      field: 'start',
      words: format.sum(start),
      text: format.sum(start),
      axis: 'x',
      place: (sum) => [x(sum), 31],
      object: [x(start), 72],
      tone: 'principal',
      part: 'start',
    },
  ],
}));
