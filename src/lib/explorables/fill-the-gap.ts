import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, slot, tex } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';
import { yearEnds } from './common/year-ends.ts';

const { target, rate } = PLAN;
const { width } = tileAt(rate);

export default explorable({
  id: 'fill-the-gap',
  title: 'How many tiles reach the target?',
  prompt: 'Lay the years’ tiles until they reach the target. Then try the other starts.',
  fields: {
    years: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: 12,
      slider: [1, 12, 1],
    }),
    start: choiceField(
      { label: 'Start', fallback: '900' },
      { '900': '900', '1200': '1,200', '1800': '1,800' },
    ),
  },
  holdsBack: true,
  formulas: {
    trying: [
      tex`${slot('start')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${slot('end')}`,
    ],
    found: [
      tex`\frac{${part('factor', 'second', tex`\ln ${slot('factor')}`)}}{${part('multiplier', 'rate', tex`\ln ${slot('multiplier')}`)}} \approx \frac{${part('factor', 'second', slot('length'))}}{${part('multiplier', 'rate', slot('width'))}} \approx ${live('needed', 'periods')}`,
    ],
  },

  show({ start: chosen, years }, { format }) {
    const start = new Decimal(chosen);
    const factor = new Decimal(target).div(start);
    const length = tileAt(factor.minus(1)).width;
    const needed = length.div(width);
    // No tile is laid above the target.
    const last = needed.ceil().toNumber();
    const count = Math.min(years.toNumber(), last);
    const sums = yearEnds(start, rate, count).map(({ amount }) => amount);
    const [end = ZERO, met] = [sums[count], count === last];
    const words = {
      factor: format.number(factor),
      multiplier: format.number(STEP),
      length: format.number(length, 3),
      width: format.number(width, 3),
    };
    return {
      scene: { start, sums, last, met, words },
      results: [{ name: 'periods', label: 'Time needed', kind: 'time', value: needed, unit: 'year' }],
      sentence: met
        ? `It passes the target in year ${last}. One height divided by the other is ${format.number(needed, 1)} tiles, so the last is not all needed.`
        : `After ${format.span(count, 'year')}, you are about ${format.money(end.neg().plus(target), 0)} short.`,
      formula: met ? 'found' : 'trying',
      slots: {
        ...words,
        start: digits(start, format),
        count: String(count),
        equals: equals(0, end),
        end: format.number(end, 0),
        needed: format.number(needed, 1),
      },
      goal: { text: 'lay enough tiles to reach the target', met },
    };
  },
});
