import { plainField, timeField } from '../declaration/number-fields.ts';
import { roundTo } from '../finance/decimal.ts';
import { compoundFactor, growthRate } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex, upTo } from './common/formula.ts';

export default explorable({
  id: 'equal-cuts',
  title: 'A root cuts a factor into equal tiles',
  prompt: 'Choose how many years share the long tile, and read the size of one piece off the ruler.',
  fields: {
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '4',
      whole: true,
      min: 2,
      max: 6,
      slider: [2, 6, 1],
    }),
    factor: plainField({ label: 'Whole factor', fallback: '1.5', min: 1.5, max: 3, slider: [1.5, 3, 0.25] }),
  },
  formulas: {
    main: [
      tex`${live('factor', 'second')}^{1/${live('count', 'periods')}} ${sign('equals')} ${live('piece', 'rate')} \qquad \text{test: } ${live('piece', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('factor', 'second')}`,
      tex`\text{rate: } ${live('piece', 'rate')} - 1 = ${slot('decimal')} = ${slot('rate')}`,
    ],
  },

  show({ periods, factor }, { format }) {
    const rate = growthRate({ start: 1, end: factor, periods });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const piece = upTo(4, multiplier, format);
    return {
      scene: { factor, count: periods.toNumber(), multiplier },
      results: [{ name: 'rate', label: 'Rate each year', kind: 'rate', value: rate }],
      sentence: `Each year’s tile is 1/${periods} as long as the whole. The first reaches ${piece} on the ruler, so that is the multiplier.`,
      slots: {
        factor: format.number(factor),
        count: format.count(periods),
        equals: equals(4, multiplier),
        piece,
        decimal: upTo(4, rate, format),
        rate: format.rate(roundTo(rate, 4)),
      },
      goal: { text: 'find the rate that doubles in 5 years', met: factor.eq(2) && periods.eq(5) },
    };
  },
});
