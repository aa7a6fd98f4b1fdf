import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { grownDeposits, MULTIPLIER, SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'each-deposit',
  title: 'One bar for each deposit',
  prompt: 'Pull the years along. Every bar grows, and a new one arrives.',
  fields: {
    year: timeField({
      label: 'End of year',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: SAVER.years,
      slider: [1, SAVER.years, 1],
    }),
  },
  formulas: {
    main: [tex`${live('bars', 'deposits')} = ${slot('total')}`],
    first: [tex`\text{total: } ${live('bars', 'deposits')}`],
  },

  show({ year }, { format }) {
    const bars = grownDeposits(year.toNumber());
    const total = Decimal.sum(...bars);
    return {
      scene: { bars, deposit: SAVER.deposit, multiplier: MULTIPLIER, years: SAVER.years },
      results: [{ name: 'amount', label: 'Total', kind: 'money', value: total }],
      sentence: year.eq(1)
        ? 'The first deposit has only just arrived, so it has not grown yet.'
        : `After ${year} deposits there is ${format.sum(total)}. The newest has not grown yet.`,
      formula: year.eq(1) ? 'first' : 'main',
      slots: { bars: bars.map((bar) => format.number(bar)).join(' + '), total: format.number(total) },
      goal: { text: 'make four deposits', met: year.eq(SAVER.years) },
    };
  },
});
