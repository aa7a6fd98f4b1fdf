import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits } from './common/promises.ts';

const [YEARS, OFFER] = [6, 500];

export default explorable({
  id: 'back-in-time',
  title: 'What one payment is worth today',
  prompt: 'Drag the payment to a later year, and watch the sum that would grow into it.',
  fields: {
    year: timeField({
      label: 'The year of the payment',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
    rate: rateField({ label: 'Rate a year', fallback: '25', min: 5, max: 40, slider: [5, 40, 5] }),
  },
  formulas: {
    main: [
      tex`${live('amount', 'deposits')} \div ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('worth', 'deposits')}`,
    ],
  },

  show({ year, rate }, { format }) {
    const worth = worthAfterWaits(rate, YEARS);
    const multiplier = compoundFactor({ rate, periods: 1 });
    const due = year.toNumber();
    const [sooner = ZERO, value = ZERO] = worth.slice(due - 1);
    const [sum, time] = [format.sum(value), format.span(due, 'year')];
    return {
      scene: { path: worth.slice(0, due + 1).reverse(), multiplier, rate, offer: OFFER, years: YEARS },
      results: [{ name: 'worth', label: 'Worth today', kind: 'money', value }],
      sentence: value.gt(OFFER)
        ? `It takes ${sum} today to make that payment in ${time}. The promise beats the cash.`
        : sooner.lt(OFFER)
          ? `It takes only ${sum} today to make that payment. The cash is better. It started to win in an earlier year.`
          : `It takes only ${sum} today to make that payment in ${time}. The cash is better.`,
      slots: {
        equals: equals(2, value),
        amount: digits(PROMISE.payment, format),
        multiplier: format.number(multiplier),
        count: String(due),
        worth: digits(value, format),
      },
      goal: {
        text: 'at 25%, find when the cash starts to win',
        met: rate.eq(PROMISE.rate) && sooner.gt(OFFER) && value.lt(OFFER),
      },
    };
  },
});
