import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model, { CUTS } from '../../../lib/explorables/powers-between.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { choices, FLOOR } from '../plan-graph.tsx';
import { view } from '../view.ts';

const SMALL = [62, 158] as const;
const TALL = [166, 262] as const;

export default view(model, ({ tall, small, cuts, count, power, values, each, tiles }, { format }) => {
  const y = scale([0, 2 * cuts], [FLOOR, 20]);
  return {
    height: FLOOR + 90,
    picture: (
      <>
        {counting(1, 2 * cuts).map((tile) => (
          <Tile x={SMALL} y={y(tile)} height={y(tile - 1) - y(tile)} solid={tile <= count} part="small">
            ×{small}
          </Tile>
        ))}
        <Block x={TALL} y={[y(0), y(count)]} tone="second" look="soft" part="power" />
        {[1, 2].map((tile) => (
          <>
            <Block
              x={TALL}
              y={[y(tile * cuts), y((tile - 1) * cuts)]}
              tone="second"
              look="tile"
              part="tall"
            />
            <Label at={[214, y((tile - 0.5) * cuts) - (cuts % 2 ? 0 : 12)]} tone="total" strong bare>
              ×{tall}
            </Label>
          </>
        ))}
        {values.map((value, tile) => (
          <Label
            at={[54, y(tile)]}
            anchor="end"
            tone={tile === count ? 'total' : 'muted'}
            strong={tile === count}
          >
            {(tile === count || tile % cuts === 0) && upTo(3, value, format)}
          </Label>
        ))}
        <Line through={`M58 ${y(count)}H300`} tone="periods" look="curve" part="power" />
        <Label at={[110, FLOOR + 28]} tone="rate" strong small>
          Small tiles
        </Label>
        <Label at={[214, FLOOR + 28]} tone="second" strong small>
          Tall tiles
        </Label>
        <Label at={[312, FLOOR + 28]} tone="periods" strong small>
          The power
        </Label>
      </>
    ),
    handles: [
      {
        field: 'twelfths',
        range: [0, 2 * cuts * each, each],
        words: `The power ${power}`,
        text: power,
        axis: 'y',
        place: (twelfths) => [312, y(Math.round(twelfths / each))],
        object: [214, y(count)],
        tone: 'periods',
        part: 'power',
      },
    ],
    switches: choices(tiles, Number(tall), (tile) => ({
      text: `×${tile} in ${CUTS[tile]} steps`,
      sets: { tall: String(tile), twelfths: '12' },
      tone: 'second',
    })),
  };
});
