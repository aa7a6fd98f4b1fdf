import { rateField } from '../declaration/rate-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { remembered } from '../finance/remembered.ts';
import { THIN_TO_DOUBLE, tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex, upTo } from './common/formula.ts';

const RULE = 72;
/** Logarithms are too slow to work out on each redraw. */
const ruleAt = remembered((rate: Decimal) => doublingTime({ rate }).ruleOf72);

export default explorable({
  id: 'rule-error',
  title: 'Where 72 comes from',
  prompt:
    'Change the rate. The lower row has as many tiles as the upper, but each is as wide as its percentage.',
  fields: { rate: rateField({ label: 'Rate a year', fallback: '8', min: 0.5, max: 50, slider: [1, 40, 1] }) },
  example: { rate: '24' },
  formulas: {
    main: [
      tex`\text{true row: } ${live('years', 'periods')} \times ${live('thin', 'rate')} \approx ${slot('double')}`,
      tex`\text{pretend row: } ${live('years', 'periods')} \times ${live('percent', 'second')} \approx ${live('product', 'second')}`,
    ],
  },

  show({ rate }, { format }) {
    const { years, thin } = tileAt(rate);
    const estimate = ruleAt(rate).years;
    const percent = rate.times(100);
    const product = years.times(percent);
    const words = {
      thin: upTo(thin.lt(5) ? 3 : 2, thin, format),
      percent: format.number(percent),
      product: format.number(product, 1),
    };
    return {
      scene: { rate, years, double: THIN_TO_DOUBLE, product, rule: RULE, words },
      results: [
        { name: 'years', label: 'Exact doubling time', kind: 'time', value: years, unit: 'year' },
        { name: 'ruleOf72', label: 'Rule of 72', kind: 'time', value: estimate, unit: 'year' },
      ],
      sentence: `At ${format.rate(rate)}, dividing 72 by ${words.percent} gives ${upTo(2, estimate, format)} years. The truth is ${format.number(years, 2)}.`,
      slots: {
        ...words,
        years: format.number(years, years.lt(5) ? 3 : 2),
        double: format.number(THIN_TO_DOUBLE, 1),
      },
      goal: { text: 'end the pretend row on 72', met: product.minus(RULE).abs().lt(0.15) },
    };
  },
});
