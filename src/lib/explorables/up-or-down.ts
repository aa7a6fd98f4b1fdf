import { rateField } from '../declaration/rate-field.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, YEARS] = [1000, 5];

export default explorable({
  id: 'up-or-down',
  title: 'Factors above and below 1',
  prompt: 'Drag the last bar up and down. The yearly rate changes to match.',
  fields: {
    rate: rateField({ label: 'Change each year', fallback: '-5', min: -30, max: 15, slider: [-30, 15, 1] }),
  },
  formulas: {
    main: [
      tex`\text{multiplier} = 1 + ${live('rate', 'rate')} = ${live('multiplier', 'rate')}`,
      tex`\text{factor} = ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('factor')}`,
    ],
  },

  show({ rate }, { format }) {
    const { factor, amount } = growSum({ principal: PRINCIPAL, rate, periods: YEARS });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const [size, start, end] = [format.rate(rate.abs()), format.sum(PRINCIPAL), format.sum(amount)];
    const sentence = bySign(
      rate,
      `Losing ${size} a year makes a factor below 1. In five years, ${start} shrinks to ${end}.`,
      `With no change, the factor is exactly 1. After five years, ${start} is still ${end}.`,
      `Gaining ${size} a year makes a factor above 1. In five years, ${start} grows to ${end}.`,
    );
    return {
      scene: {
        values: yearEnds(PRINCIPAL, rate, YEARS).map((year) => year.amount),
        rate,
        multiplier,
        factor,
      },
      results: [
        { name: 'factor', label: 'Compound factor', kind: 'factor', value: factor },
        { name: 'amount', label: 'Value after five years', kind: 'money', value: amount },
      ],
      sentence,
      slots: {
        rate: rate.lt(0) ? `(${format.number(rate)})` : format.number(rate),
        multiplier: upTo(8, multiplier, format),
        count: digits(YEARS, format),
        equals: equals(4, factor),
        factor: upTo(4, factor, format),
      },
      goal: { text: 'get the factor nearest to 0.5', met: factor.lte(0.5) && factor.gt(0.48) },
    };
  },
});
