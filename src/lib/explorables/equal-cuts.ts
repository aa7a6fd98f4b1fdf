import { timeField } from '../declaration/number-fields.ts';
import { compoundFactor, growthRate } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, tex, upTo } from './common/formula.ts';

const FACTOR = 8;

export default explorable({
  id: 'equal-cuts',
  title: 'A root cuts a factor into equal tiles',
  prompt: 'Choose how many years share the long tile, and read the size of one piece off the ruler.',
  fields: {
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: 6,
      slider: [1, 6, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('factor')}^{1/${live('count', 'periods')}} ${sign('equals')} ${live('piece', 'rate')} \qquad ${live('piece', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('factor')}`,
    ],
  },

  show({ periods }, { format }) {
    const rate = growthRate({ start: 1, end: FACTOR, periods });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const piece = upTo(3, multiplier, format);
    return {
      scene: { factor: FACTOR, count: periods.toNumber(), multiplier },
      results: [{ name: 'rate', label: 'Rate each year', kind: 'rate', value: rate }],
      sentence: periods.eq(1)
        ? `With one year, there is nothing to cut. That year must multiply by ${FACTOR} on its own.`
        : `Each year’s tile is 1/${periods} as long as the whole. It reaches ${piece} on the ruler, so that is the multiplier.`,
      slots: { factor: String(FACTOR), count: format.count(periods), equals: equals(3, multiplier), piece },
      goal: { text: 'make each year a doubling', met: multiplier.eq(2) },
    };
  },
});
