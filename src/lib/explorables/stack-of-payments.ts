import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor, discountSum } from '../finance/growth.ts';
import { presentValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, slot, tex } from './common/formula.ts';

const [PAYMENT, YEARS, OFFER] = [1000, 10, 8000];

export default explorable({
  id: 'stack-of-payments',
  title: 'Ten payments, stacked at today',
  prompt: 'Sweep along the years to send each payment back to today. Then change the rate.',
  fields: {
    moved: plainField({
      label: 'Payments brought back',
      fallback: '1',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
    rate: rateField({ label: 'Rate a year', fallback: '6', min: 0, max: 12, slider: [0, 12, 0.25] }),
  },
  formulas: {
    main: [
      tex`${slot('payment')} \div ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('latest', 'deposits')}`,
      tex`\text{the stack} ${sign('equals')} ${live('total', 'deposits')}`,
    ],
  },

  show({ moved: given, rate }, { format }) {
    const moved = given.toNumber();
    const blocks = counting(1, YEARS).map((periods) => discountSum({ amount: PAYMENT, rate, periods }));
    const total = presentValue({ rate, periods: moved, payment: -PAYMENT });
    const latest = blocks[moved - 1] ?? ZERO;
    const gap = total.minus(OFFER);
    const [percent, sum, offer] = [format.rate(rate), format.sum(total), format.sum(OFFER)];
    // One stop of the rate moves the stack by about 100.
    const ties = moved === YEARS && gap.abs().lt(40);
    const verdict = ties
      ? `At ${percent}, the ten payments are worth ${sum} today. That is almost exactly the ${offer}.`
      : gap.lt(0)
        ? `At ${percent}, the ten payments are worth ${sum} today. The ${offer} is worth more.`
        : `At ${percent}, the ten payments are worth ${sum} today. They beat the ${offer}.`;
    return {
      scene: { blocks, moved, rate, payment: PAYMENT, offer: OFFER, total },
      results: [{ name: 'pv', label: 'Worth today', kind: 'money', value: total }],
      sentence:
        moved < YEARS
          ? `At ${percent}, the payment due at year ${moved} is worth ${format.sum(latest)} today. The stack has reached ${sum}.`
          : verdict,
      slots: {
        payment: digits(PAYMENT, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        count: String(moved),
        equals: equals(2, latest, total),
        latest: digits(latest, format),
        total: digits(total, format),
      },
      goal:
        moved < YEARS
          ? { text: 'bring back all ten', met: false }
          : { text: 'find the rate that makes a tie', met: ties },
    };
  },
});
