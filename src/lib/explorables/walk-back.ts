import { plainField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor, discountSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, tex } from './common/formula.ts';

const [TARGET, RATE, MOST] = [3600, 0.2, 6];
const starts = counting(0, MOST).map((periods) => discountSum({ amount: TARGET, rate: RATE, periods }));

export default explorable({
  id: 'walk-back',
  title: 'Walking back from a target',
  prompt: 'Drag the start to the left, away from the target, one year’s tile at a time.',
  fields: {
    year: plainField({
      label: 'Years before the target, as a negative number',
      fallback: '-1',
      whole: true,
      min: -MOST,
      max: -1,
      slider: [-MOST, -1, 1],
    }),
  },
  formulas: {
    main: [
      tex`\text{back: } ${live('target')} \div ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('start', 'principal')}`,
      tex`\text{forward: } ${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('target')}`,
    ],
  },

  show({ year }, { format }) {
    const count = -year.toNumber();
    const start = starts[count] ?? ZERO;
    const multiplier = compoundFactor({ rate: RATE, periods: 1 });
    return {
      scene: { starts, count, multiplier },
      results: [{ name: 'principal', label: 'Start', kind: 'money', value: start }],
      sentence: `With ${format.span(count, 'year')} to grow, ${format.sum(start)} is enough to reach ${format.sum(TARGET)}.`,
      slots: {
        target: digits(TARGET, format),
        multiplier: format.number(multiplier),
        count: String(count),
        equals: equals(2, start),
        start: digits(start, format),
      },
      goal: { text: 'need less than half of the target', met: start.times(2).lt(TARGET) },
    };
  },
});
