import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, tex } from './common/formula.ts';

const RATES = [2, 3, 6, 8, 9, 12, 15, 20];
const rows = RATES.map((percent) => {
  const years = roundTo(tileAt(new Decimal(percent).div(100)).years, 1);
  return { percent, years, product: years.times(percent).round() };
});

export default explorable({
  id: 'doubling-tiles',
  title: 'How many tiles reach 2?',
  prompt: 'Shrink the first tile to lower the rate. Each rate that you reach joins the table.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '20', min: 2, max: 20, slider: [2, 20, 1] }),
    lowest: plainField({ label: 'The lowest rate tried', fallback: '20', min: 2, max: 20 }),
  },
  formulas: { main: [tex`${live('multiplier', 'rate')}^{${live('years', 'periods')}} \approx 2`] },

  show({ rate, lowest }, { format }) {
    const { multiplier, years } = tileAt(rate);
    const tried = Math.min(lowest.toNumber(), rate.times(100).toNumber());
    return {
      scene: { rate, multiplier, years, rows, tried },
      results: [{ name: 'years', label: 'Doubling time', kind: 'time', value: years, unit: 'year' }],
      sentence: `About ${format.number(roundTo(years, 1))} tiles fit. So at ${format.rate(rate)}, doubling takes about that many years.`,
      slots: { multiplier: format.number(multiplier), years: format.number(roundTo(years, 1)) },
      goal: { text: 'fill the table, and look at its last row', met: tried <= 2 },
    };
  },
});
