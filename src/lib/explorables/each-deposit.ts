import { timeField } from '../declaration/number-fields.ts';
import { AGES, MULTIPLIER, saved, SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';

export default explorable({
  id: 'each-deposit',
  title: 'One bar for each deposit',
  prompt: 'Pull the years along. Every deposit moves one place and grows, and a new one arrives.',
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
  formulas: { main: [live('bars', 'deposits'), tex`= ${slot('total')}`] },

  show({ year }, { format }) {
    const bars = AGES.slice(0, year.toNumber());
    const total = saved(year);
    return {
      scene: { bars, deposit: SAVER.deposit, multiplier: MULTIPLIER, years: SAVER.years },
      results: [{ name: 'amount', label: 'Total', kind: 'money', value: total }],
      sentence: year.eq(1)
        ? 'The first deposit has only just arrived, so it has not grown yet.'
        : `After ${year} deposits there is ${format.sum(total)}. The first has grown for ${format.span(year.minus(1), 'year')}, and the newest not at all.`,
      slots: { bars: bars.map((bar) => format.number(bar)).join(' + '), total: format.number(total) },
    };
  },
});
