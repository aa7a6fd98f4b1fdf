import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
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
    rate: rateField({ label: 'Rate', fallback: '5', min: 2, max: 12, slider: [2, 12, 1] }),
  },
  formulas: {
    main: [
      tex`\text{measured: } ${live('thin', 'second')} \div ${live('covers', 'rate')} \approx ${live('years', 'periods')} \text{ years}`,
      tex`\text{shortcut: } ${live('all', 'second')} \div ${live('percent', 'rate')} ${sign('equals')} ${slot('estimate')} \text{ years}`,
    ],
  },

  show({ rate }, { format }) {
    const { width, years, multiplier } = tileAt(rate);
    const [percent, covers] = [rate.times(100), width.div(THIN.width)];
    const estimate = ABOUT.div(percent);
    return {
      scene: { rate, percent, multiplier, years, covers, thin: THIN.years, about: ABOUT },
      results: [{ name: 'years', label: 'Doubling time', kind: 'time', value: years, unit: 'year' }],
      sentence: `A tile of ${format.rate(rate)} covers ${format.number(covers, 2)} thin ones. That is a little under ${format.number(percent)}.`,
      slots: {
        all: format.number(ABOUT),
        percent: format.number(percent),
        equals: equals(1, estimate),
        estimate: upTo(1, estimate, format),
        thin: format.number(THIN.years, 1),
        covers: format.number(covers, 2),
        years: format.number(years, 1),
      },
    };
  },
});
