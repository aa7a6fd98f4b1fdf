import { moneyField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { bySign, live, tex } from './common/formula.ts';

const [LOAN, RATE, YEARS] = [1100, 0.2, 2];

export default explorable({
  id: 'fair-deal',
  title: 'Why the five keys add up to zero',
  prompt: 'Drag the payments longer or shorter. FV is whatever makes the two rows equal.',
  fields: {
    payment: moneyField({
      label: 'Each payment',
      fallback: '400',
      min: 200,
      max: 960,
      slider: [200, 960, 40],
    }),
  },
  formulas: {
    main: [tex`${live('loan', 'principal')} + (${live('paid', 'deposits')}) + ${live('fv')} = 0`],
  },

  show({ payment }, { format }) {
    const loan = growSum({ principal: LOAN, rate: RATE, periods: YEARS }).amount;
    const first = growSum({ principal: payment, rate: RATE, periods: 1 });
    const paid = futureValue({ rate: RATE, periods: YEARS, payment });
    const fv = futureValue({ rate: RATE, periods: YEARS, presentValue: LOAN, payment: payment.neg() });
    const size = format.sum(fv.abs());
    return {
      scene: {
        borrowed: LOAN,
        loan,
        payment,
        first: first.amount,
        multiplier: first.factor,
        paid: paid.abs(),
        fv,
      },
      results: [{ name: 'fv', label: 'FV, future value', kind: 'money', value: fv }],
      sentence: bySign(
        fv,
        `The payments fall short. You must pay ${size} more at the end, so FV is negative.`,
        'The payments balance the loan exactly. Nothing is left to settle, so FV is 0.',
        `The payments are too large. You get ${size} back at the end, so FV is positive.`,
      ),
      slots: {
        loan: format.number(loan),
        paid: format.number(paid),
        fv: fv.lt(0) ? `(${format.number(fv)})` : format.number(fv),
      },
      goal: { text: 'make FV zero', met: fv.isZero() },
    };
  },
});
