import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/part-of-a-tile.ts';
import { Ruler } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { Arrow, Block, Label } from '../marks.tsx';
import { view } from '../view.ts';

const along = scale([0, 2], [10, 334]);
const [TOP, BOTTOM, RULER] = [44, 82, 90];

export default view(model, ({ factor, lengths, stop, length, reached }) => {
  const x: Scale = (value) => along(Math.log(Number(value)) / Math.log(factor));
  const taken = lengths[stop] ?? 1;
  return {
    height: 116,
    picture: (
      <>
        {[0, 1].map((tile) => (
          <>
            <Block
              x={[along(tile) + 1, along(tile + 1) - 1]}
              y={[TOP, BOTTOM]}
              tone="second"
              look="ghost"
              part="factor"
            />
            {taken > tile && (
              <Block
                x={[along(tile) + 1, along(Math.min(taken, tile + 1)) - 1]}
                y={[TOP, BOTTOM]}
                tone="second"
                look="soft"
                part="length"
              />
            )}
            <Label at={[along(tile + 0.75), (TOP + BOTTOM) / 2]} tone="total" small bare>
              ×{factor} tile
            </Label>
          </>
        ))}
        <Ruler x={x} y={RULER} marks={[1, 2, 3, 5, 9, 27, 81]} ticks={counting(1, 9)} tone="total" />
        <Arrow from={[x(reached), TOP - 12]} to={[x(reached), RULER - 1]} tone="periods" part="reached" />
      </>
    ),
    handles: [
      {
        field: 'stop',
        words: `${length} of a tile`,
        text: length,
        object: [along(taken), (TOP + BOTTOM) / 2],
        axis: 'x',
        place: (index) => [along(lengths[index] ?? 1), 22],
        tone: 'periods',
        part: 'length',
      },
    ],
  };
});
