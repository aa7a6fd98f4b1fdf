import { moneyField } from '../declaration/number-fields.ts';
import { cardMonths } from '../finance/card-months.ts';
import { payOffCard } from '../finance/cards.ts';
import { compoundFactor, periodsToReach } from '../finance/growth.ts';
import { CARD, paidWithFloor } from './common/card.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';

/** As far as the picture runs. */
export const MONTHS = 132;

const rate = CARD.annualRate / 12;
const multiplier = compoundFactor({ rate, periods: 1 });

export default explorable({
  id: 'fill-the-payment',
  title: 'How long a fixed payment takes',
  prompt: 'Drag the payment. The card is clear when the blue part has grown to fill it.',
  fields: {
    payment: moneyField({
      label: 'Payment each month',
      fallback: '90',
      whole: true,
      min: 50,
      max: 180,
      slider: [50, 180, 5],
    }),
  },
  formulas: {
    clears: [
      tex`${live('first', 'principal')} \times ${slot('multiplier')}^{\periods{n}} = ${live('payment', 'deposits')}`,
      tex`\periods{n} = \ln(${live('payment', 'deposits')} \div ${live('first', 'principal')}) \div \ln ${slot('multiplier')} \approx ${live('steps', 'periods')}`,
    ],
    never: [
      tex`${live('first', 'principal')} \times ${slot('multiplier')}^{\periods{n}} \text{ never reaches } ${live('payment', 'deposits')}`,
    ],
  },

  show({ payment }, { format }) {
    const { interest, payment: minimum } = paidWithFloor(CARD.minimumFloor).between(0, 1);
    const first = payment.minus(interest);
    const cleared = first.gt(0) ? payOffCard({ ...CARD, payment }).rows : undefined;
    const rows = cleared ?? cardMonths({ ...CARD, payment }, MONTHS);
    const last = cleared?.at(-1);
    const steps = last && periodsToReach({ start: first, end: payment, rate });
    return {
      scene: { dues: rows.map((row) => row.interest), payment, first, interest, minimum, multiplier, steps },
      results: [{ name: 'first', label: 'Repaid in the first month', kind: 'money', value: first }],
      sentence: !last
        ? first.isZero()
          ? 'You are in arrears, and pay only the interest. There is no blue part to grow, so the debt never falls.'
          : 'You are in arrears, and the interest overflows the payment. The red part joins the debt, and grows for ever.'
        : payment.lt(minimum)
          ? `This is below the first minimum, so you are in arrears. Even with no late fees, it takes ${rows.length} payments.`
          : `It takes ${rows.length} payments. The last is ${format.money(last.payment)}.`,
      formula: last ? 'clears' : 'never',
      slots: {
        first: digits(first, format),
        multiplier: format.number(multiplier),
        payment: digits(payment, format),
        steps: steps ? format.number(steps, 3) : '',
      },
    };
  },
});
