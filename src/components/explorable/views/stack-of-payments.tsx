import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/stack-of-payments.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line, Glide } from '../marks.tsx';
import { Stack } from '../Stack.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [26, 338]);
const tall = scale([0, 9200], [0, 284]);
const percents = scale([2, 12], [92, 326]);
const [FLOOR, RATES] = [296, 366];

export default view(model, ({ blocks, year, rate, total, payment, offer, years }, { format }) => ({
  height: 390,
  picture: (
    <>
      {counting(1, years).map((due) => (
        <Block
          x={[x(due) - 11, x(due) + 11]}
          y={[FLOOR, FLOOR - tall(payment)]}
          tone="deposits"
          look={due < year ? 'soft' : 'ghost'}
        />
      ))}
      <Line
        through={[
          [2, FLOOR - tall(offer)],
          [x(3) - 6, FLOOR - tall(offer)],
        ]}
        tone="principal"
        look="dashed-curve"
      />
      <Label at={[x(3), FLOOR - tall(offer)]} anchor="start" tone="principal" strong>
        The other prize: {format.sum(offer)}
      </Label>
      <Glide by={[x(year), 0]}>
        <Stack
          values={blocks.map(({ value }) => value)}
          x={[-19, 19]}
          floor={FLOOR}
          tall={tall}
          format={format}
          part={(index) => (year && !index ? 'picked total' : 'total')}
        />
        <Label
          at={[
            year > 6 ? -24 : 24,
            Math.min(FLOOR - 44, FLOOR - tall(total) + (year === 1 || year === 2 ? 44 : 14)),
          ]}
          anchor={year > 6 ? 'end' : 'start'}
          tone="deposits"
          strong
          part="total"
        >
          {format.money(total, 0)}
        </Label>
      </Glide>
      <Line
        through={[
          [2, FLOOR],
          [358, FLOOR],
        ]}
      />
      {counting(0, years).map((at) => (
        <Label at={[x(at), FLOOR + 22]} tone="periods" small>
          {at || 'Today'}
        </Label>
      ))}
      <Label at={[4, RATES]} anchor="start" tone="rate" strong>
        Rate
      </Label>
      <Line
        through={[
          [percents(2), RATES],
          [percents(12), RATES],
        ]}
        tone="rate"
      />
    </>
  ),
  handles: [
    {
      field: 'year',
      words: year ? `Year ${year}` : 'Today',
      text: String(year),
      object: [x(year), FLOOR - 22],
      axis: 'x',
      place: (at) => [x(at), FLOOR + 22],
      tone: 'periods',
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
}));
