import { timeField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const { principal, rate } = ACCOUNT;
const YEARS = 5;
const { interest: block, factor: multiplier } = growSum({ principal, rate, periods: 1 });
const balances = yearEnds(principal, rate, YEARS);

export default explorable({
  id: 'what-interest-earns',
  title: 'What interest goes on to earn',
  prompt: 'Tap a block of interest, or drag the marker, to see what that block went on to earn.',
  fields: {
    year: timeField({
      label: 'The year that the block was paid',
      unit: 'year',
      fallback: '3',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('block', 'interest')} \times ${live('multiplier', 'rate')}^{${live('left', 'periods')}} = ${live('grown')}`,
      tex`${live('grown')} - ${live('block', 'interest')} = ${live('earned', 'interest-on-interest')}`,
    ],
    last: [tex`\text{no years left to grow: } ${live('block', 'interest')}`],
  },

  show({ year }, { format }) {
    const left = YEARS - year.toNumber();
    const { amount, interest: earned } = growSum({ principal: block, rate, periods: left });
    const { interestOnInterest: all } = growSum({ principal, rate, periods: YEARS });
    return {
      scene: { principal, block, balances, lifted: yearEnds(block, rate, left), year: year.toNumber() },
      results: [{ name: 'earned', label: 'What the block earned', kind: 'money', value: earned }],
      sentence: left
        ? `Year ${year}’s block grows for ${format.span(left, 'year')}. It earns ${format.sum(earned)} of the last bar’s ${format.sum(all)} of interest on interest.`
        : `Year ${year}’s block has only just arrived, so it has earned nothing yet.`,
      formula: left ? 'main' : 'last',
      slots: {
        block: digits(block, format),
        multiplier: format.number(multiplier),
        left: format.count(left),
        grown: digits(amount, format),
        earned: digits(earned, format),
      },
    };
  },
});
