import { timeField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, part, tex } from './common/formula.ts';

const [PRINCIPAL, RATE, YEARS] = [500, 0.2, 7];

export default explorable({
  id: 'adding-blocks',
  title: 'Simple interest adds equal blocks',
  prompt:
    'Drag the end of the upper bar to add years. The ruler shows how many times the principal each bar is.',
  fields: {
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} + ${live('block', 'interest')} \times ${live('count', 'periods')} = ${live('end')}`,
      tex`${live('start', 'principal')} \times ${part('factor', 'total', tex`(1 + ${live('rate', 'rate')} \times ${live('count', 'periods')})`)} = ${live('end')}`,
    ],
  },

  show({ periods }, { format }) {
    const grown = growSum({ principal: PRINCIPAL, rate: RATE, periods });
    const { simpleAmount: simpleFactor } = growSum({ principal: 1, rate: RATE, periods });
    const block = growSum({ principal: PRINCIPAL, rate: RATE, periods: 1 }).interest;
    return {
      scene: { principal: PRINCIPAL, rate: RATE, block, periods: periods.toNumber(), grown, simpleFactor },
      results: [{ name: 'amount', label: 'With simple interest', kind: 'money', value: grown.simpleAmount }],
      sentence: `Each block is ${format.number(RATE)} times the principal. After ${format.span(periods, 'year')}, the upper bar is ${format.number(simpleFactor)} times the principal.`,
      slots: {
        start: digits(PRINCIPAL, format),
        block: digits(block, format),
        rate: format.number(RATE),
        count: format.count(periods),
        end: digits(grown.simpleAmount, format),
      },
      goal: { text: 'double the money with simple interest', met: simpleFactor.eq(2) },
    };
  },
});
