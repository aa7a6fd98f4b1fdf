import { digits, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/fair-deal.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 2150], [6, 338]);
const [IN, OUT, THICK] = [46, 92, 40];

export default view(model, ({ borrowed, loan, payment, first, multiplier, paid, fv }, { format }) => {
  const row = fv.gt(0) ? IN : OUT;
  const times = format.number(multiplier);
  const block = (from: number, to: number, top: number, tone: Tone, part: string, text?: string) => (
    <>
      <Block x={[from, to]} y={[top, top + THICK]} tone={tone} look={text ? 'solid' : 'soft'} part={part} />
      {text && (
        <Label at={[(from + to) / 2, top + THICK / 2]} reversed strong small>
          {text}
        </Label>
      )}
    </>
  );
  const each = upTo(0, payment, format);
  const gap = Math.abs(x(paid) - x(loan));
  const middle = (x(paid) + x(loan)) / 2;
  return {
    height: 216,
    picture: (
      <>
        <Label at={[x(0), 12]} anchor="start" tone="total" strong>
          Comes to you (+), valued at year 2
        </Label>
        <Label at={[x(0), 32]} anchor="start" tone="principal" part="loan">
          The loan: {format.number(borrowed)} × {times} × {times} = {format.number(loan)}
        </Label>
        {block(x(0), x(borrowed), IN, 'principal', 'loan', format.number(borrowed))}
        {block(x(borrowed), x(loan), IN, 'principal', 'loan')}
        <Label at={[(x(borrowed) + x(loan)) / 2, IN + THICK / 2]} tone="total" small bare>
          growth
        </Label>
        {block(x(0), x(payment), OUT, 'deposits', 'paid', each)}
        {block(x(payment), x(first), OUT, 'deposits', 'paid')}
        {block(x(first), x(paid), OUT, 'deposits', 'paid', each)}
        {!fv.isZero() && (
          <Block x={[x(paid), x(loan)]} y={[row, row + THICK]} tone="total" look="ghost" part="fv" />
        )}
        {gap > 24 && (
          <Label at={[middle, row + 12]} tone="total" strong small bare part="fv">
            FV
          </Label>
        )}
        {gap > 24 && (
          <Label at={[middle, row + 28]} tone="total" small bare part="fv">
            {format.number(fv, 0)}
          </Label>
        )}
        <Label at={[x(0), 186]} anchor="start" tone="deposits" part="paid">
          The payments: {upTo(2, payment, format)} × {times} + {upTo(2, payment, format)} ={' '}
          {digits(paid, format)}
        </Label>
        <Label at={[x(0), 206]} anchor="start" tone="total" strong>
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
        text: each,
        axis: 'x',
        place: (sum) => [x((sum * Number(paid)) / Number(payment)), OUT + THICK + 20],
        tone: 'deposits',
        part: 'paid',
      },
    ],
  };
});
