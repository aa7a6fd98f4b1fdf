import { rateField } from '../declaration/rate-field.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex, upTo } from './common/formula.ts';

const THIN = tileAt(new Decimal('0.01'));
/** The thin tiles in a doubling, as a round number. */
const ABOUT = THIN.years.round();

export default explorable({
  id: 'thin-tiles',
  title: 'Every tile, measured in 1% tiles',
  prompt: 'Stretch the tile under the magnifier, and count the 1% tiles that it covers.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '5', min: 2, max: 20, slider: [2, 20, 1] }),
  },
  formulas: {
    main: [
      tex`\text{estimate: } ${live('all', 'second')} \div ${live('percent', 'rate')} ${sign('equals')} ${slot('estimate')} \text{ years}`,
      tex`\text{by counting: about } ${live('years', 'periods')} \text{ years}`,
    ],
  },

  show({ rate }, { format }) {
    const { width, years, multiplier } = tileAt(rate);
    const [percent, covers] = [rate.times(100), width.div(THIN.width)];
    const estimate = ABOUT.div(percent);
    return {
      scene: { rate, multiplier, years, covers, thin: THIN.years, about: ABOUT },
      results: [{ name: 'years', label: 'Doubling time', kind: 'time', value: years, unit: 'year' }],
      sentence: `A tile of ${format.rate(rate)} is about as wide as ${upTo(1, roundTo(covers, 1), format)} thin ones.`,
      slots: {
        all: format.number(ABOUT),
        percent: format.number(percent),
        equals: equals(1, estimate),
        estimate: upTo(1, estimate, format),
        years: format.number(years, 1),
      },
      goal: { text: 'find the rate that doubles in 9 years', met: roundTo(years, 1).eq(9) },
    };
  },
});
