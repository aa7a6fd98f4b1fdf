import model from '../../../lib/explorables/stack-of-payments.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line, Glide } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 10], [84, 340]);
const tall = scale([0, 10_000], [0, 270]);
const percents = scale([0, 12], [150, 326]);
const [FLOOR, STACK, RATES] = [278, 30, 36];

export default view(model, ({ blocks, moved, rate, payment, offer, total }, { format, set }) => {
  const below = (index: number): number =>
    blocks.slice(0, index).reduce((height, block) => height + tall(block), 0);
  return {
    height: 324,
    picture: (
      <>
        {blocks.map((block, index) => {
          const year = index + 1;
          const back = year <= moved;
          const bring = (): void => set({ moved: String(year) });
          const latest = year === moved;
          return (
            <>
              {back && (
                <>
                  <Block
                    x={[x(year) - 12, x(year) + 12]}
                    y={[FLOOR, FLOOR - tall(payment)]}
                    tone="deposits"
                    look="ghost"
                    onTap={bring}
                  />
                  <Block
                    x={[x(year) - 12, x(year) + 12]}
                    y={[FLOOR, FLOOR - tall(block)]}
                    tone="deposits"
                    look="faint"
                    onTap={bring}
                  />
                  <Label at={[x(year), FLOOR - tall(payment) - 9]} tone="deposits" small strong={latest}>
                    {format.number(block, 0).replace(/\D/, '')}
                  </Label>
                </>
              )}
              <Glide by={back ? [STACK, FLOOR - below(index)] : [x(year), FLOOR]}>
                <Block
                  x={[-12, 12]}
                  y={[0, -tall(back ? block : payment)]}
                  tone="deposits"
                  look={back && !latest ? 'soft' : 'solid'}
                  part={latest ? 'latest count total' : back ? 'total' : undefined}
                  onTap={bring}
                />
              </Glide>
            </>
          );
        })}
        <Line
          through={[
            [4, FLOOR - tall(offer)],
            [130, FLOOR - tall(offer)],
          ]}
          tone="principal"
          look="dashed-curve"
        />
        <Label at={[136, FLOOR - tall(offer) + 6]} anchor="start" tone="principal" strong>
          The other offer: {format.sum(offer)}
        </Label>
        <Label
          at={[STACK + 16, Math.min(FLOOR - 52, FLOOR - tall(total) + 8)]}
          anchor="start"
          tone="deposits"
          strong
          part="total"
        >
          {format.money(total, 0)}
        </Label>
        <Label at={[352, FLOOR - 70]} anchor="end" tone="deposits" small>
          {moved < blocks.length ? `Ten payments of ${format.sum(payment)}` : 'What each is worth today'}
        </Label>
        <Line
          through={[
            [4, FLOOR],
            [356, FLOOR],
          ]}
        />
        <Label at={[STACK, FLOOR + 22]} tone="periods" small>
          Today
        </Label>
        {blocks.map((_, index) => (
          <Label at={[x(index + 1), FLOOR + 22]} tone="periods" small>
            {index + 1}
          </Label>
        ))}
        <Label at={[percents(6), 9]} tone="rate" small>
          What your money can earn
        </Label>
        <Line
          through={[
            [percents(0), RATES],
            [percents(12), RATES],
          ]}
          tone="rate"
        />
      </>
    ),
    handles: [
      {
        field: 'moved',
        words: `${moved} of 10`,
        text: String(moved),
        axis: 'x',
        place: (year) => [x(year), FLOOR + 22],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(percent), RATES],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
