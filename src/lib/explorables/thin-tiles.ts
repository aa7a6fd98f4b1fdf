import { rateField } from '../declaration/rate-field.ts';
import { compoundFactor } from '../finance/growth.ts';
import { THIN, THIN_RATE, tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex, upTo } from './common/formula.ts';

/** The thin tiles in a doubling, as a round number. */
const ABOUT = THIN.years.round();

export default explorable({
  id: 'thin-tiles',
  title: 'Every tile, measured in 1% tiles',
  prompt: 'Stretch the tile under the magnifier, and see how many 1% tiles it covers.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '5', min: 2, max: 12, slider: [2, 12, 1] }),
  },
  formulas: {
    main: [
      tex`\text{shortcut: } ${live('all', 'second')} \div ${live('percent', 'rate')} ${sign('equals')} ${slot('estimate')} \text{ years}`,
      tex`\text{tiles that really fit: } ${live('years', 'periods')}`,
    ],
  },

  show({ rate }, { format }) {
    const { width, years, multiplier } = tileAt(rate);
    const [percent, covers] = [rate.times(100), width.div(THIN.width)];
    const together = compoundFactor({ rate: THIN_RATE, periods: percent });
    const estimate = ABOUT.div(percent);
    return {
      scene: { rate, percent, multiplier, years, covers, thin: THIN.years, about: ABOUT, together },
      results: [{ name: 'years', label: 'Doubling time', kind: 'time', value: years, unit: 'year' }],
      sentence: `A tile of ${format.rate(rate)} is ${covers.gt(percent.minus(0.2)) ? 'very nearly as wide as' : 'a little narrower than'} ${format.number(percent)} thin ones.`,
      slots: {
        all: format.number(ABOUT),
        percent: format.number(percent),
        equals: equals(1, estimate),
        estimate: upTo(1, estimate, format),
        years: format.number(years, 1),
      },
      goal: { text: 'make the shortcut say 7 years', met: estimate.eq(7) },
    };
  },
});
