import { moneyField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { discountSum } from '../finance/growth.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';

const { target, rate } = PLAN;
const { width } = tileAt(rate);
const [STRIDE, DEADLINE] = [300, 10];
const least = discountSum({ amount: target, rate, periods: DEADLINE }).div(STRIDE).ceil().times(STRIDE);

export default explorable({
  id: 'fill-the-gap',
  title: 'How many tiles reach the target?',
  prompt: 'Slide the start. One long tile reaches the target, and the years’ tiles fill it.',
  fields: {
    start: moneyField({
      label: 'Start',
      fallback: '1800',
      min: PLAN.start,
      max: 3600,
      slider: [PLAN.start, 3600, STRIDE],
    }),
  },
  formulas: {
    main: [
      tex`${live('target')} \div ${live('start', 'principal')} ${sign('equals')} ${live('factor', 'second')}`,
      tex`\frac{${part('factor', 'second', tex`\ln ${slot('factor')}`)}}{${part('width', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${part('factor', 'second', slot('length'))}}{${live('width', 'rate')}} \approx ${live('years', 'periods')}`,
    ],
  },

  show({ start }, { format }) {
    const factor = new Decimal(target).div(start);
    const length = tileAt(factor.minus(1)).width;
    const years = length.div(width);
    const words = {
      factor: upTo(3, factor, format),
      length: format.number(length, 3),
      width: format.number(width, 3),
    };
    return {
      scene: { start, target, years, words },
      results: [{ name: 'periods', label: 'Time needed', kind: 'time', value: years, unit: 'year' }],
      sentence: `From ${format.sum(start)}, the target is ×${words.factor} away. That has room for about ${format.number(years, 1)} tiles.`,
      slots: {
        ...words,
        target: digits(target, format),
        start: digits(start, format),
        equals: equals(3, factor),
        multiplier: format.number(STEP),
        years: format.number(years, 1),
      },
      goal: { text: `start as low as you can, and arrive within ${DEADLINE} years`, met: start.eq(least) },
    };
  },
});
