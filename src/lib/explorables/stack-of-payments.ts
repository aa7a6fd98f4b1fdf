import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { PROMISE, worthAfterWaits, YEAR_BACK } from './common/promises.ts';

const worth = worthAfterWaits(PROMISE.rate, PROMISE.years);
const dateOf = (label: string, due: number) =>
  timeField({ label, unit: 'year', fallback: String(due), whole: true, max: due, slider: [0, due, 1] });

export default explorable({
  id: 'stack-of-payments',
  title: 'Three payments, carried back to today',
  prompt: 'Drag each payment to the left. It shrinks with every year that it goes back.',
  fields: {
    first: dateOf('The first payment', 1),
    second: dateOf('The second payment', 2),
    third: dateOf('The third payment', 3),
  },
  holdsBack: true,
  formulas: {
    apart: [tex`\text{total} = {?}`],
    together: [tex`${slot('terms')} = ${live('total', 'deposits')}`],
  },

  show({ first, second, third }, { format }) {
    const blocks = [first, second, third].map((date, index) => ({
      due: index + 1,
      date: date.toNumber(),
      value: worth[index + 1 - date.toNumber()] ?? ZERO,
    }));
    const home = blocks.every(({ date }) => !date);
    const together = blocks.every(({ date }) => date === blocks[0]?.date);
    const total = Decimal.sum(...blocks.map(({ value }) => value));
    return {
      scene: { blocks, payment: PROMISE.payment, multiplier: YEAR_BACK },
      results: [{ name: 'pv', label: 'Worth today', kind: 'money', value: Decimal.sum(...worth.slice(1)) }],
      sentence: home
        ? 'All three now stand on today, so they can be added. Each was divided once for every year that it travelled.'
        : together
          ? 'They share a date, so they can be added. That is their worth at year 1.'
          : 'The three do not share one date, so they cannot be added up yet.',
      formula: together ? 'together' : 'apart',
      slots: {
        terms: blocks.map(({ value }) => digits(value, format)).join(' + '),
        total: digits(total, format),
      },
      goal: { text: 'bring all three back to today', met: home },
    };
  },
});
