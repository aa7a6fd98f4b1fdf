import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, tex, upTo } from './common/formula.ts';

const RULE = 72;

/** The number that a rule would need, to be exact at this rate. */
function exactNumber(rate: Decimal | number): Decimal {
  return doublingTime({ rate }).years.times(rate).times(100);
}

const curve = [0.001, 0.1, 0.2, 0.3, 0.4, 0.5].map((rate) => ({ rate, number: exactNumber(rate) }));

export default explorable({
  id: 'rule-error',
  title: 'The error in the rule of 72',
  prompt: 'Drag the rate, and compare the exact answer with the rule.',
  fields: { rate: rateField({ label: 'Rate a year', fallback: '8', min: 0.5, max: 50, slider: [1, 50, 1] }) },
  example: { rate: '20' },
  formulas: {
    main: [
      tex`\text{exact: } ${live('rate', 'rate')} \times ${live('years', 'periods')} \approx ${live('product')}`,
      tex`\text{rule: } ${part('rule', 'second', String(RULE))} \div ${live('rate', 'rate')} ${sign('equals')} ${live('estimate', 'second')}`,
    ],
  },

  show({ rate }, { format }) {
    const { years, ruleOf72 } = doublingTime({ rate });
    const number = exactNumber(rate);
    const [exact, estimate] = [format.number(years, 2), upTo(2, ruleOf72.years, format)];
    return {
      scene: { curve, rate, number, rule: RULE },
      results: [
        { name: 'years', label: 'Exact doubling time', kind: 'time', value: years, unit: 'year' },
        { name: 'ruleOf72', label: 'Rule of 72', kind: 'time', value: ruleOf72.years, unit: 'year' },
      ],
      sentence: `At ${format.rate(rate)}, doubling takes ${exact} years. The rule says ${estimate}, so it is out by ${format.rate(ruleOf72.relativeError.abs().toSignificantDigits(2))}.`,
      slots: {
        rate: format.number(rate.times(100)),
        years: format.number(years, 3),
        product: format.number(number, 1),
        equals: equals(2, ruleOf72.years),
        estimate,
      },
      goal: { text: 'find where the rule is best', met: rate.eq('0.08') },
    };
  },
});
