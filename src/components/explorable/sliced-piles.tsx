import { counting, digits, upTo } from '../../lib/explorables/common/formula.ts';
import type { slicedPiles } from '../../lib/explorables/common/piles.ts';
import { scale } from './geometry.ts';
import { Block, Glide, Label, Line } from './marks.tsx';
import { view, type View } from './view.ts';

const [CAPS, BARS, PILES] = [44, 186, 344];

export const pilesView = (model: ReturnType<typeof slicedPiles>): View =>
  view(model, ({ bars, caps, pile, percent, slices, count }, { format }) => {
    const barAt = scale([1, bars.length], [150, 330]);
    const tall = scale([0, Number(bars[0])], [0, 130]);
    const places = Math.ceil(slices);
    const x = scale([0.5, places + 0.5], [54, 338]);
    const half = Math.min(26, 132 / places);
    /** The last slice may be a part of one. */
    const share = (layer: number): number => Math.min(1, slices - layer + 1);
    /** How far up a pile each bar's slice lies: the smallest is at the bottom. */
    const lies = (bar: number): number => caps.slice(bar + 1).reduce((all, cap) => all + tall(cap), 0);
    const level = PILES - lies(-1);
    return {
      height: PILES + 44,
      picture: (
        <>
          {caps.map((cap, index) => {
            const [slice, at] = [tall(cap), barAt(index + 1)];
            const isLabelled = places <= 5 && slice > 12.5;
            return (
              <>
                <Block
                  x={[at - half, at + half]}
                  y={[BARS, BARS - slice * slices]}
                  tone="deposits"
                  look="faint"
                />
                <Label at={[at, BARS + 11]} tone="deposits" small>
                  {digits(bars[index] ?? 0, format)}
                </Label>
                <Block
                  x={[CAPS - half, CAPS + half]}
                  y={[BARS - lies(index), BARS - lies(index) - slice]}
                  tone="interest"
                  part="pile"
                />
                {isLabelled && (
                  <Label at={[CAPS, BARS - lies(index) - slice / 2]} reversed small>
                    {digits(cap, format)}
                  </Label>
                )}
                {counting(1, places).map((layer) => {
                  const moved = layer <= Math.ceil(count);
                  return (
                    <Glide
                      key={`${places} ${layer}`}
                      by={
                        moved
                          ? [x(layer), PILES - lies(index) * share(layer)]
                          : [at, BARS - slice * Math.max(0, slices - layer)]
                      }
                      flies
                    >
                      <Block
                        x={[-half, half]}
                        y={[0, -slice * share(layer)]}
                        tone="deposits"
                        part={moved ? 'moved count' : undefined}
                      />
                      {isLabelled && (
                        <Label at={[0, -slice / 2]} reversed small>
                          {digits(cap, format)}
                        </Label>
                      )}
                    </Glide>
                  );
                })}
              </>
            );
          })}
          <Label at={[CAPS, BARS - lies(-1) - 10]} tone="interest" strong part="pile">
            The caps
          </Label>
          <Label at={[CAPS, BARS + 11]} tone="interest" small part="pile">
            {digits(pile, format)}
          </Label>
          <Line through={`M0 ${BARS}H88M114 ${BARS}H360M0 ${PILES}H360`} />
          <Line through={`M0 ${level}H360`} tone="interest" look="dashed" part="pile" />
          <Label at={[0, level - 10]} anchor="start" tone="interest" part="pile">
            {(!count || places > 5) && 'The height of the pile of caps'}
          </Label>
          {counting(1, places > 5 ? 0 : count).map((each) => (
            <Label at={[x(each), level - 9]} tone="interest" small part="pile">
              {digits(pile, format)}
            </Label>
          ))}
          <Line through={`M32 ${PILES + 22}H${x(places)}`} tone="deposits" look="grid" />
        </>
      ),
      handles: [
        {
          field: 'piles',
          value: Math.ceil(count),
          range: [0, places, 1],
          words: `Piles made: ${upTo(2, count, format)}`,
          text: count ? upTo(1, count, format) : 'Slice',
          axis: 'x',
          place: (piles) => [piles ? x(piles) : 32, PILES + 22],
          tone: 'deposits',
          part: 'count',
        },
      ],
      switches: ['25', '20', '15'].map((each, index) => ({
        text: `At ${each}%`,
        at: [62 + index * 118, 22],
        width: 110,
        sets: { rate: each, piles: '0' },
        pressed: each === percent,
        tone: 'rate',
      })),
    };
  });
