import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { chainedFactor } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, tex, upTo } from './common/formula.ts';

const [PRINCIPAL, MEAN] = [1000, new Decimal('0.15')];
const promised = growSum({ principal: PRINCIPAL, rate: MEAN, periods: 3 }).amount;
/** These limits keep the middle year's loss above −100%. */
const year = (label: string, fallback: string, most: number) =>
  rateField({ label, fallback, min: -20, max: most, slider: [-20, most, 5] });

export default explorable({
  id: 'evening-out',
  title: 'Three years with a fixed mean',
  prompt: 'Drag years 1 and 3. Year 2 takes what they give up, so the mean stays the same.',
  fields: { first: year('Year 1', '80', 80), third: year('Year 3', '35', 60) },
  formulas: {
    main: [
      tex`${live('first', 'principal')} \times ${live('second', 'principal')} \times ${live('third', 'principal')} ${sign('equals')} ${live('factor')}`,
    ],
  },

  show({ first, third }, { format }) {
    const rates = [first, MEAN.times(3).minus(first).minus(third), third];
    const multipliers = rates.map((rate) => chainedFactor({ rates: [rate] }));
    const factor = chainedFactor({ rates });
    const amount = factor.times(PRINCIPAL);
    const met = amount.eq(promised);
    const [one = '', two = '', three = ''] = multipliers.map((each) => format.number(each));
    return {
      scene: { rates, multipliers, mean: MEAN, amount, promised, principal: PRINCIPAL },
      results: [{ name: 'amount', label: 'The fund ends with', kind: 'money', value: amount }],
      sentence: met
        ? 'Every year is the same, and at last you get all that the mean promises.'
        : `The mean is still ${format.rate(MEAN)}. You get ${format.money(promised.round().minus(amount.round()), 0)} less than it promises.`,
      slots: {
        first: one,
        second: two,
        third: three,
        equals: equals(3, factor),
        factor: upTo(3, factor, format),
      },
      goal: { text: 'make the most money', met },
    };
  },
});
