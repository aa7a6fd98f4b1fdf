import { rateField } from '../declaration/rate-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { presentValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits } from './common/promises.ts';

const [YEARS, OFFER] = [10, 8000];
const worthAt = (rate: Decimal): Decimal => presentValue({ rate, periods: YEARS, payment: -PROMISE.payment });

export default explorable({
  id: 'two-prizes',
  title: 'One sum today, or ten payments',
  prompt: 'Drag the rate, and watch the stack of payments beside the cash.',
  fields: {
    rate: rateField({ label: 'Rate a year', fallback: '6', min: 1, max: 12, slider: [1, 12, 0.25] }),
  },
  formulas: {
    main: [
      tex`\frac{${live('payment', 'deposits')} - (${slot('payment')} \div ${live('multiplier', 'rate')}^{${YEARS}})}{${live('rate', 'rate')}} \approx ${live('total', 'deposits')}`,
    ],
  },

  show({ rate }, { format }) {
    const total = worthAt(rate);
    const [percent, gap] = [format.rate(rate), format.sum(total.minus(OFFER).abs())];
    return {
      scene: { worth: worthAfterWaits(rate, YEARS), total, offer: OFFER, rate },
      results: [{ name: 'pv', label: 'Worth of the payments', kind: 'money', value: total }],
      sentence: total.gt(OFFER)
        ? `At ${percent}, the payments win by ${gap}.`
        : `At ${percent}, the cash wins by ${gap}.`,
      slots: {
        payment: digits(PROMISE.payment, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        rate: format.number(rate),
        total: digits(total, format),
      },
      goal: {
        text: 'bring the prizes as close as you can',
        met: total.minus(OFFER).abs().lt(40),
      },
    };
  },
});
