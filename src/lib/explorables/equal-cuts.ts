import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor, growthRate } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { PLAN } from './common/plan.ts';
import { yearEnds } from './common/year-ends.ts';

const { start, target } = PLAN;
const factor = new Decimal(target).div(start);
const MOST = 8;
/** Roots are too slow to work out on each redraw. */
const rateFor = remembered((periods: number) => growthRate({ start, end: target, periods }));

export default explorable({
  id: 'equal-cuts',
  title: 'A root cuts one tile into equal parts',
  prompt: 'Choose the number of years. The long tile is cut into that many equal tiles.',
  fields: {
    years: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '3',
      whole: true,
      min: 2,
      max: MOST,
      slider: [2, MOST, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('factor', 'second')}^{${part('multiplier', 'periods', tex`1/${slot('count')}`)}} ${sign('equals')} ${live('multiplier', 'rate')}`,
      tex`\text{because } ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('factor', 'second')}`,
    ],
  },

  show({ years }, { format }) {
    const count = years.toNumber();
    const rate = rateFor(count);
    const multiplier = compoundFactor({ rate, periods: 1 });
    return {
      scene: {
        sums: yearEnds(start, rate, count - 1).map(({ amount }) => amount),
        target,
        factor,
        multiplier,
        count,
      },
      results: [{ name: 'rate', label: 'Rate needed', kind: 'rate', value: rate }],
      sentence: rate.isInteger()
        ? `Each year is 1/${count} of the long tile. It multiplies by ${format.number(multiplier)}, which is a rate of ${format.rate(rate)}.`
        : `Each year is 1/${count} of the long tile. It multiplies by about ${format.number(multiplier, 2)}, which is a rate of about ${format.rate(rate, 0)}.`,
      slots: {
        factor: format.number(factor),
        count: String(count),
        equals: equals(3, multiplier),
        multiplier: upTo(3, multiplier, format),
      },
      goal: {
        text: 'find the fewest years that need under 50%',
        met: rate.lt(0.5) && rateFor(count - 1).gte(0.5),
      },
    };
  },
});
