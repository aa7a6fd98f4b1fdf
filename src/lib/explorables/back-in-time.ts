import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits, YEAR_BACK } from './common/promises.ts';

const [YEARS, OFFER] = [6, 500];
const worth = worthAfterWaits(PROMISE.rate, YEARS);

export default explorable({
  id: 'back-in-time',
  title: 'What one payment is worth today',
  prompt: 'Drag the payment to a later year, and watch the sum that would grow into it.',
  fields: {
    year: timeField({
      label: 'The year of the payment',
      unit: 'year',
      fallback: '1',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('amount', 'deposits')} \div ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('worth', 'deposits')}`,
    ],
  },

  show({ year }, { format }) {
    const due = year.toNumber();
    const [value = ZERO, next = ZERO] = worth.slice(due);
    const [sum, time] = [format.sum(value), format.span(due, 'year')];
    return {
      scene: { path: worth.slice(0, due + 1).reverse(), multiplier: YEAR_BACK, offer: OFFER, years: YEARS },
      results: [{ name: 'worth', label: 'Worth today', kind: 'money', value }],
      sentence: value.gt(OFFER)
        ? `It takes ${sum} today to make that payment in ${time}. The promise beats the cash.`
        : `It takes only ${sum} today to make that payment in ${time}. The cash is better.`,
      slots: {
        equals: equals(2, value),
        amount: digits(PROMISE.payment, format),
        multiplier: format.number(YEAR_BACK),
        count: String(due),
        worth: digits(value, format),
      },
      goal: { text: 'find the longest wait that beats the cash', met: value.gt(OFFER) && next.lt(OFFER) },
    };
  },
});
