import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-piles.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Glide, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [28, 332]);
const [BARS, PILES, HALF] = [182, 356, 26];

export default view(model, ({ bars, caps, pile, slices, count }, { format }) => {
  const tall = scale([0, Number(bars[0])], [0, 130]);
  const at = (column: number): Point => [x(column) - HALF, x(column) + HALF];
  const whole = Math.ceil(slices);
  /** The last slice may be a part of one. */
  const share = (layer: number): number => Math.min(1, slices - layer + 1);
  /** Where each bar's slice lies in a pile: the smallest at the bottom. */
  const lies = (bar: number, layer: number): number =>
    PILES - caps.slice(bar + 1).reduce((all, cap) => all + tall(cap) * share(layer), 0);
  return {
    height: PILES + 44,
    picture: (
      <>
        {caps.map((cap, index) => {
          const slice = tall(cap);
          return (
            <>
              <Block x={at(index + 1)} y={[BARS, BARS - slice * slices]} tone="deposits" look="ghost" />
              <Label at={[x(index + 1), BARS + 11]} tone="deposits" small>
                {digits(bars[index] ?? 0, format)}
              </Label>
              <Block
                x={at(0)}
                y={[lies(index, 1), lies(index, 1) - slice]}
                tone="interest"
                look="ghost"
                part="pile"
              />
              {counting(1, whole).map((layer) => {
                const moved = layer <= Math.ceil(count);
                return (
                  <Glide
                    key={`${slices} ${layer}`}
                    by={
                      moved
                        ? [x(layer), lies(index, layer)]
                        : [x(index + 1), BARS - slice * Math.max(0, slices - layer)]
                    }
                    flies
                  >
                    <Block
                      x={[-HALF, HALF]}
                      y={[0, -slice * share(layer)]}
                      tone="deposits"
                      part={moved ? 'moved count' : undefined}
                    />
                  </Glide>
                );
              })}
            </>
          );
        })}
        {counting(1, Math.ceil(count)).map((pile) => (
          <Label at={[x(pile), PILES + 22]} tone="deposits" strong>
            {format.number(Math.min(pile, slices))}
          </Label>
        ))}
        <Line through={`M${x(1) - 34} ${BARS}H${x(4) + 34}M0 ${PILES}H360`} />
        <Line through={`M0 ${PILES - tall(pile)}H360`} tone="interest" look="dashed" part="pile" />
        <Label at={[0, PILES - tall(pile) - 10]} anchor="start" tone="interest" strong part="pile">
          Outline: the pile of caps, {digits(pile, format)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'piles',
        value: Math.ceil(count),
        range: [0, whole, 1],
        words: format.span(count, 'pile'),
        text: format.number(count),
        axis: 'x',
        place: (piles) => [x(piles), PILES + 22],
        tone: 'deposits',
        part: 'count',
      },
    ],
    switches: [20, 25, 40].map((percent, index) => ({
      text: `At ${percent}%`,
      at: [62 + index * 118, 22],
      width: 110,
      sets: { rate: String(percent), piles: '0' },
      pressed: percent * slices === 100,
      tone: 'rate',
    })),
  };
});
