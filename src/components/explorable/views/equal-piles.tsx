import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-piles.ts';
import { scale } from '../geometry.ts';
import { Block, Glide, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const barAt = scale([1, 4], [89, 271]);
const [BARS, PILES] = [182, 356];

export default view(model, ({ bars, caps, pile, slices, count }, { format }) => {
  const tall = scale([0, Number(bars[0])], [0, 130]);
  const x = scale([0, slices], [28, 332]);
  const half = Math.min(26, 140 / slices);
  /** Where each bar's slice lies in a pile: the smallest at the bottom. */
  const lies = (bar: number): number => PILES - caps.slice(bar + 1).reduce((all, cap) => all + tall(cap), 0);
  return {
    height: PILES + 44,
    picture: (
      <>
        {caps.map((cap, index) => {
          const slice = tall(cap);
          return (
            <>
              <Block
                x={[barAt(index + 1) - half, barAt(index + 1) + half]}
                y={[BARS, BARS - slice * slices]}
                tone="deposits"
                look="faint"
              />
              <Label at={[barAt(index + 1), BARS + 11]} tone="deposits" small>
                {digits(bars[index] ?? 0, format)}
              </Label>
              <Block
                x={[x(0) - half, x(0) + half]}
                y={[lies(index), lies(index) - slice]}
                tone="interest"
                part="pile"
              />
              {counting(1, slices).map((layer) => {
                const moved = layer <= count;
                return (
                  <Glide
                    key={`${slices} ${layer}`}
                    by={moved ? [x(layer), lies(index)] : [barAt(index + 1), BARS - slice * (slices - layer)]}
                    flies
                  >
                    <Block
                      x={[-half, half]}
                      y={[0, -slice]}
                      tone="deposits"
                      part={moved ? 'moved count' : undefined}
                    />
                  </Glide>
                );
              })}
            </>
          );
        })}
        {counting(1, count).map((pile) => (
          <Label at={[x(pile), PILES + 22]} tone="deposits" strong>
            {pile}
          </Label>
        ))}
        <Line through={`M${barAt(1) - 34} ${BARS}H${barAt(4) + 34}M0 ${PILES}H360`} />
        <Line through={`M0 ${PILES - tall(pile)}H360`} tone="interest" look="dashed" part="pile" />
        <Label at={[0, PILES - tall(pile) - 10]} anchor="start" tone="interest" strong part="pile">
          The pile of caps: {digits(pile, format)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'piles',
        value: count,
        range: [0, slices, 1],
        words: format.span(count, 'pile'),
        text: format.number(count),
        axis: 'x',
        place: (piles) => [x(piles), PILES + 22],
        tone: 'deposits',
        part: 'count',
      },
    ],
    switches: [25, 20, 10].map((percent, index) => ({
      text: `At ${percent}%`,
      at: [62 + index * 118, 22],
      width: 110,
      sets: { rate: String(percent), piles: '0' },
      pressed: percent * slices === 100,
      tone: 'rate',
    })),
  };
});
