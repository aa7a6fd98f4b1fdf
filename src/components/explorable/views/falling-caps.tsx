import type { JSX } from 'preact';
import type { Tone } from '../../../lib/worked/tone.ts';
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
  bottom: 'Last bar’s top',
  neighbour: 'If today',
};

export default view(model, (scene, { format }) => {
  const { bars, caps, pushed, pile, total, piles, done } = scene;
  const drawn = pushedCaps(scene, WORDS, format);
  const x = scale([0, Number(total)], [0, 258]);
  const top = drawn.height + 4;
  /** Groups of lengths, laid end to end as far as the total. Every other group is paler. */
  function row(groups: number[][], level: number, tone: Tone, part?: string): JSX.Element[] {
    let end = 0;
    const laid = groups.map((lengths) =>
      lengths.map((length): [Point, Point] => [
        [x(Math.min(Number(total), end)), x(Math.min(Number(total), (end += length)))],
        [level, level + 18],
      ]),
    );
    return (['solid', 'soft'] as const).map((look, turn) => (
      <Blocks
        boxes={laid.filter((_, group) => group % 2 === turn).flat()}
        tone={tone}
        look={look}
        part={part}
      />
    ));
  }
  // Where the bars are ruled into slices, both strips show those slices.
  const isSliced = piles.isInteger();
  const slices = caps.slice(0, pushed).map(Number);
  const byBar = bars.map((bar, index) =>
    isSliced ? Array<number>(Number(piles)).fill(Number(caps[index])) : [Number(bar)],
  );
  const byPile = counting(1, done ? Math.ceil(Number(piles)) : 1).map(() =>
    isSliced ? slices : [Number(pile)],
  );
  return {
    ...drawn,
    height: top + 40,
    picture: (
      <>
        {drawn.picture}
        {row(byBar, top, 'deposits')}
        <Label at={[264, top + 9]} anchor="start" tone="deposits" small>
          Bars, end to end
        </Label>
        {row(byPile, top + 20, 'interest', 'pile')}
        <Label at={[264, top + 29]} anchor="start" tone="interest" small part="pile">
          {done ? 'Copies of the pile' : 'The pile so far'}
        </Label>
      </>
    ),
  };
});
