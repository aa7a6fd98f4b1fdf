import { timeField } from '../declaration/number-fields.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { compoundFactor, growthRate } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';

const HOUSE = { start: 100_000, end: 400_000, years: 20 };
const factor = new Decimal(HOUSE.end).div(HOUSE.start);
/** Roots are too slow to work out on each redraw. */
const rateFor = remembered((periods: number) =>
  roundTo(growthRate({ start: HOUSE.start, end: HOUSE.end, periods }), 12),
);

export default explorable({
  id: 'cut-the-climb',
  title: 'One climb, cut into any number of steps',
  prompt: 'Cut the house’s climb into more steps, and watch each one’s multiplier.',
  fields: {
    cuts: timeField({
      label: 'Steps',
      unit: 'period',
      fallback: '2',
      whole: true,
      min: 1,
      max: 25,
      slider: [1, 25, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('factor', 'second')}^{${part('count', 'periods', tex`1/${slot('count')}`)}} ${sign('equals')} ${live('multiplier', 'rate')}`,
      tex`\text{each step: } ${live('multiplier', 'rate')} - 1 = ${slot('decimal')} \text{, or } ${slot('rate')}`,
    ],
  },

  show({ cuts }, { format }) {
    const count = cuts.toNumber();
    const rate = rateFor(count);
    const multiplier = compoundFactor({ rate, periods: 1 });
    const [met, percent] = [count === HOUSE.years, format.rate(roundTo(rate, 3))];
    return {
      scene: { ...HOUSE, factor, multiplier, count, met },
      results: [{ name: 'rate', label: 'The rise in each step', kind: 'rate', value: rate }],
      sentence: met
        ? `Now each step is one year. The price rose by about ${percent} a year.`
        : `Each step is ${count > HOUSE.years ? 'less' : 'more'} than a year. In that time, the price rises by ${equals(3, rate) === '=' ? '' : 'about '}${percent}.`,
      slots: {
        factor: format.number(factor),
        count: String(count),
        equals: equals(3, multiplier),
        multiplier: upTo(3, multiplier, format),
        decimal: upTo(3, rate, format),
        rate: percent,
      },
      goal: { text: 'make each step one year', met },
    };
  },
});
