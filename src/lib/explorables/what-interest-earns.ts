import { timeField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const { principal, rate, years } = ACCOUNT;
const { interest: block, factor: multiplier } = growSum({ principal, rate, periods: 1 });
/** One block of interest, at each age. */
const ages = yearEnds(block, rate, years - 1);
const whole = growSum({ principal, rate, periods: years });

export default explorable({
  id: 'what-interest-earns',
  title: 'What interest goes on to earn',
  prompt: 'Tap a block of interest, or drag the marker, to see what that block went on to earn.',
  fields: {
    year: timeField({
      label: 'The year that the block was paid',
      unit: 'year',
      fallback: '5',
      whole: true,
      min: 1,
      max: years,
      slider: [1, years, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('block', 'interest')} \times ${live('multiplier', 'rate')}^{${live('left', 'periods')}} ${sign('equals')} ${live('block', 'interest')} + ${live('earned', 'interest-on-interest')}`,
    ],
    last: [tex`${live('block', 'interest')} + ${live('earned', 'interest-on-interest')}`],
  },

  show({ year }, { format }) {
    const left = years - year.toNumber();
    const { interest: earned } = growSum({ principal: block, rate, periods: left });
    return {
      scene: { principal, block, ages, whole, columns: counting(0, years), year: year.toNumber(), left },
      results: [{ name: 'earned', label: 'What the block earned', kind: 'money', value: earned }],
      sentence: left
        ? `The ${format.sum(block)} paid at the end of year ${year} has ${format.span(left, 'year')} left to grow. It earns ${format.sum(earned)} of its own.`
        : `The ${format.sum(block)} paid at the end of year ${year} has only just arrived, so it has earned nothing yet.`,
      formula: left ? 'main' : 'last',
      slots: {
        block: digits(block, format),
        multiplier: format.number(multiplier),
        left: format.count(left),
        equals: equals(2, earned),
        earned: digits(earned, format),
      },
      goal: { text: 'find the block that earns most', met: year.eq(1) },
    };
  },
});
