import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/falling-caps.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Blocks, Label } from '../marks.tsx';
import { pushedCaps } from '../pushed-caps.tsx';
import { view } from '../view.ts';

const WORDS = {
  bars: 'Each payment’s worth today, from first to last',
  top: 'One payment',
  bottom: 'The last',
  neighbour: 'No wait',
};

export default view(model, (scene, { format }) => {
  const { bars, pile, total, piles, done } = scene;
  const drawn = pushedCaps(scene, WORDS, format);
  const x = scale([0, Number(total)], [0, 258]);
  const top = drawn.height + 4;
  /** Lengths laid end to end, as far as the total. */
  function row(lengths: number[], level: number): [Point, Point][] {
    let end = 0;
    return lengths.map((length) => [
      [x(end), x(Math.min(Number(total), (end += length)))],
      [level, level + 18],
    ]);
  }
  const copies = counting(1, done ? Math.ceil(Number(piles)) : 1).map(() => Number(pile));
  return {
    ...drawn,
    height: top + 40,
    picture: (
      <>
        {drawn.picture}
        <Blocks boxes={row(bars.map(Number), top)} tone="deposits" />
        <Label at={[264, top + 9]} anchor="start" tone="deposits" small>
          Bars, end to end
        </Label>
        <Blocks boxes={row(copies, top + 20)} tone="interest" part="pile" />
        <Label at={[264, top + 29]} anchor="start" tone="interest" small part="pile">
          {done ? 'Copies of the pile' : 'The pile so far'}
        </Label>
      </>
    ),
  };
});
