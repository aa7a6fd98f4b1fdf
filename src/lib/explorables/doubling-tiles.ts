import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { compoundFactor, periodsToReach } from '../finance/growth.ts';
import { logReturn } from '../finance/rates.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';

const distanceToTwo = logReturn({ rate: 1 });
/** The ruler's last mark, and the little that tiles may overhang it. */
const REACH = 4.25;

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
      max: 36,
      slider: [1, 36, 1],
    }),
    rate: rateField({ label: 'Rate', fallback: '8', min: 4, max: 42, slider: [4, 42, 1] }),
  },
  formulas: {
    laying: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('reached')}`,
      tex`\text{length} \approx ${live('count', 'periods')} \times ${live('width', 'rate')} = ${live('length')}`,
    ],
    reached: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('reached')}`,
      tex`\frac{${part('distance', 'total', '\\ln 2')}}{${part('width', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${live('distance')}}{${live('width', 'rate')}} \approx ${live('exact', 'periods')}`,
    ],
  },

  show({ rate, tiles }, { format }) {
    const most = periodsToReach({ rate, start: 1, end: REACH }).floor().toNumber();
    const count = Math.min(tiles.toNumber(), most);
    const [multiplier, reached] = [
      compoundFactor({ rate, periods: 1 }),
      compoundFactor({ rate, periods: count }),
    ];
    const width = logReturn({ rate });
    const { years } = doublingTime({ rate });
    const met = years.round().eq(count);
    const [percent, times] = [format.rate(rate), upTo(3, reached, format)];
    return {
      scene: { rate, multiplier, width, distanceToTwo, count, most, reached },
      results: [{ name: 'factor', label: 'Factor reached', kind: 'factor', value: reached }],
      sentence: met
        ? `The stretch from 1 to 2 has room for ${format.number(years, 1)} tiles. So at ${percent}, doubling takes about ${format.number(years, 1)} years.`
        : years.gt(count)
          ? `${format.span(count, 'year')} at ${percent} will multiply the money by ${times}. That is short of double.`
          : `${format.span(count, 'year')} at ${percent} will multiply the money by ${times}. That is more than double.`,
      formula: met ? 'reached' : 'laying',
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        equals: equals(3, reached),
        reached: times,
        width: format.number(width, 3),
        // From the width as it is printed, so that the line can be checked.
        length: format.number(roundTo(width, 3).times(count), 3),
        distance: format.number(distanceToTwo, 3),
        exact: format.number(years, 1),
      },
      goal: { text: 'get as near to 2 as you can', met },
    };
  },
});
