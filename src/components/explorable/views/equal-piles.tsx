import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-piles.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Glide, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [30, 332]);
const tall = scale([0, 2442], [0, 146]);
const [BARS, PILES] = [194, 306];
const SIDES: Point = [-26, 26];

export default view(model, ({ bars, caps, pile, slices, count }, { format }) => {
  const at = (column: number): Point => [x(column) - 26, x(column) + 26];
  /** Where each bar's slice lies in a pile: the smallest at the bottom. */
  const lies = (bar: number): number => PILES - caps.slice(bar + 1).reduce((all, cap) => all + tall(cap), 0);
  return {
    height: 366,
    picture: (
      <>
        {bars.map((bar, index) => {
          const slice = tall(caps[index] ?? 0);
          return (
            <>
              <Block x={at(index + 1)} y={[BARS, BARS - slice * slices]} tone="deposits" look="ghost" />
              <Block
                x={at(index + 1)}
                y={[BARS - slice * slices, BARS - slice * (slices + 1)]}
                tone="interest"
                part="pile"
              />
              <Block x={at(0)} y={[lies(index), lies(index) - slice]} tone="interest" part="pile" />
              <Label at={[x(index + 1), BARS + 11]} tone="deposits" small>
                {digits(bar, format)}
              </Label>
              {counting(1, slices).map((layer) => (
                <Glide
                  key={layer}
                  by={
                    layer <= count ? [x(layer), lies(index)] : [x(index + 1), BARS - slice * (slices - layer)]
                  }
                  flies
                >
                  <Block
                    x={SIDES}
                    y={[0, -slice]}
                    tone="deposits"
                    part={layer <= count ? 'moved count' : undefined}
                  />
                </Glide>
              ))}
            </>
          );
        })}
        <Line through={`M${x(1) - 28} ${BARS}H${x(4) + 28}M0 ${PILES}H360`} />
        <Line through={`M0 ${PILES - tall(pile)}H${x(slices) + 26}`} tone="interest" look="dashed" />
        <Label at={[x(0), PILES - tall(pile) - 10]} tone="interest" strong part="pile">
          Caps
        </Label>
        {counting(0, count).map((column) => (
          <Label at={[x(column), PILES + 12]} tone={column ? 'deposits' : 'interest'} small>
            {digits(pile, format)}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'piles',
        value: count,
        range: [0, slices, 1],
        words: format.span(count, 'pile'),
        text: String(count),
        axis: 'x',
        place: (piles) => [x(piles), PILES + 38],
        tone: 'deposits',
        part: 'count',
      },
    ],
    switches: [20, 25].map((percent, index) => ({
      text: `At ${percent}%`,
      at: [121 + index * 118, 22],
      width: 110,
      sets: { rate: String(percent), piles: '0' },
      pressed: percent * slices === 100,
      tone: 'rate',
    })),
  };
});
