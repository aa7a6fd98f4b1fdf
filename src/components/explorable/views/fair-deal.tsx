import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/fair-deal.ts';
import { Decimal } from '../../../lib/finance/decimal.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 2150], [6, 346]);
const [IN, OUT, THICK] = [46, 92, 40];

export default view(model, ({ borrowed, loan, payment, first, multiplier, paid, fv }, { format }) => {
  const row = fv.gt(0) ? IN : OUT;
  const times = format.number(multiplier);
  const amount = (from: number, to: number, top: number, value: Decimal) =>
    to - from > 34 && (
      <Label at={[(from + to) / 2, top + THICK / 2]} reversed strong small>
        {upTo(0, value, format)}
      </Label>
    );
  return {
    height: 214,
    picture: (
      <>
        <Label at={[x(0), 12]} anchor="start" tone="total" strong>
          Comes to you (+), valued at year 2
        </Label>
        <Label at={[x(0), 32]} anchor="start" tone="principal" part="loan">
          PV: {format.number(borrowed)} × {times} × {times}
        </Label>
        <Block x={[x(0), x(loan)]} y={[IN, IN + THICK]} tone="principal" part="loan" />
        {amount(x(0), x(loan), IN, loan)}
        <Block x={[x(0), x(first)]} y={[OUT, OUT + THICK]} tone="deposits" part="paid" />
        <Block x={[x(first), x(paid)]} y={[OUT, OUT + THICK]} tone="deposits" part="paid" />
        {amount(x(0), x(first), OUT, first)}
        {amount(x(first), x(paid), OUT, payment)}
        {!fv.isZero() && (
          <Block x={[x(paid), x(loan)]} y={[row, row + THICK]} tone="total" look="ghost" part="fv" />
        )}
        {Math.abs(x(paid) - x(loan)) > 24 && (
          <Label at={[(x(paid) + x(loan)) / 2, row + THICK / 2]} tone="total" strong bare part="fv">
            FV
          </Label>
        )}
        <Label at={[x(0), 182]} anchor="start" tone="deposits" part="paid">
          PMT: {upTo(2, payment, format)} × {times}, and {upTo(2, payment, format)} more
        </Label>
        <Label at={[x(0), 202]} anchor="start" tone="total" strong>
          Leaves you (−), valued at year 2
        </Label>
        <Line
          through={[
            [x(paid), OUT + THICK],
            [x(paid), OUT + THICK + 10],
          ]}
          tone="deposits"
          look="curve"
        />
      </>
    ),
    handles: [
      {
        field: 'payment',
        words: `${format.sum(payment)} a year`,
        axis: 'x',
        place: (each) => [x((each * Number(paid)) / Number(payment)), OUT + THICK + 20],
        tone: 'deposits',
        part: 'paid',
      },
    ],
  };
});
