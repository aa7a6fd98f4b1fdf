import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits, YEAR_BACK } from './common/promises.ts';

const YEARS = 4;
const worth = worthAfterWaits(PROMISE.rate, YEARS);

export default explorable({
  id: 'stack-of-payments',
  title: 'Four payments, carried back to today',
  prompt: 'Drag the handle to the left. Each payment that it reaches is carried back to today.',
  fields: {
    year: timeField({
      label: 'The earliest payment carried back',
      unit: 'year',
      fallback: '4',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('payment', 'deposits')} \div ${slot('multiplier')}^{${live('count', 'periods')}} = ${slot('worth')}`,
      tex`\text{the stack: } ${live('total', 'deposits')}`,
    ],
  },

  show({ year }, { format }) {
    const first = year.toNumber();
    const total = Decimal.sum(...worth.slice(first));
    return {
      scene: { worth, first, total },
      results: [{ name: 'pv', label: 'Worth of the stack', kind: 'money', value: total }],
      sentence:
        first === 1
          ? `All four now stand on one date, so they can be added. Together they are worth ${format.sum(total)}.`
          : `Year ${first}’s payment thins to ${format.sum(worth[first] ?? 0)} on its way back.`,
      slots: {
        payment: digits(PROMISE.payment, format),
        multiplier: format.number(YEAR_BACK),
        count: String(first),
        worth: digits(worth[first] ?? 0, format),
        total: digits(total, format),
      },
      goal: { text: 'carry all four back', met: first === 1 },
    };
  },
});
