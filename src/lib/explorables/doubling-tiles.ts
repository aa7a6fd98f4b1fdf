import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import { compoundFactor, periodsToReach } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { logReturn } from '../finance/rates.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';

const distanceToTwo = logReturn({ rate: 1 });
/** The ruler's last mark, and the little that tiles may overhang it. */
const REACH = 3.1;
/** Logarithms are too slow to work out on each redraw. */
const tileAt = remembered((rate: Decimal) => ({
  width: logReturn({ rate }),
  most: periodsToReach({ rate, start: 1, end: REACH }).floor().toNumber(),
}));

export default explorable({
  id: 'doubling-tiles',
  title: 'How many tiles reach 2?',
  prompt: 'Lay tiles along the ruler until they reach 2. Then stretch the single tile to change the rate.',
  fields: {
    tiles: plainField({
      label: 'Tiles laid',
      fallback: '3',
      whole: true,
      min: 1,
      max: 120,
      slider: [1, 120, 1],
    }),
    rate: rateField({ label: 'Rate', fallback: '8', min: 1, max: 42, slider: [1, 42, 1] }),
  },
  formulas: {
    laying: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('reached')}`,
      tex`\text{distance: } ${live('count', 'periods')} \times ${live('width', 'rate')} \approx ${live('length', 'second')}`,
    ],
    reached: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('reached')}`,
      tex`\frac{${part('distance', 'second', '\\ln 2')}}{${part('width', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${live('distance', 'second')}}{${live('width', 'rate')}} \approx ${live('exact', 'periods')}`,
    ],
  },

  show({ rate, tiles }, { format }) {
    const { width, most } = tileAt(rate);
    const count = Math.min(tiles.toNumber(), most);
    const [multiplier, reached] = [
      compoundFactor({ rate, periods: 1 }),
      compoundFactor({ rate, periods: count }),
    ];
    const years = distanceToTwo.div(width);
    const met = years.round().eq(count);
    const [percent, times, fit] = [format.rate(rate), upTo(3, reached, format), format.number(years, 1)];
    return {
      scene: { rate, multiplier, width, distanceToTwo, count, most, reached },
      results: [{ name: 'factor', label: 'Factor reached', kind: 'factor', value: reached }],
      sentence: met
        ? `The distance from 1 to 2 has room for ${fit} tiles. So at ${percent}, doubling takes about ${fit} years.`
        : years.gt(count)
          ? `${format.span(count, 'year')} at ${percent} will multiply the money by ${times}. That is short of double.`
          : `${format.span(count, 'year')} at ${percent} will multiply the money by ${times}. That is more than double.`,
      formula: met ? 'reached' : 'laying',
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        equals: equals(3, reached),
        reached: times,
        width: format.number(width, 5),
        length: format.number(width.times(count), 2),
        distance: format.number(distanceToTwo, 5),
        exact: fit,
      },
      goal: { text: 'double in just 4 tiles', met: count === 4 && reached.toFixed(1) === '2.0' },
    };
  },
});
