import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { roundTo } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, YEARS, STRETCH] = [1000, 30, 15];
/** The simple rate is high enough to fill the same graph. */
const VALUES = {
  compound: yearEnds(PRINCIPAL, 0.1, YEARS).map(({ amount }) => amount),
  simple: yearEnds(PRINCIPAL, 0.5, YEARS).map(({ simpleAmount }) => simpleAmount),
};

export default explorable({
  id: 'equal-stretches',
  title: 'What stays the same: the difference, or the ratio?',
  prompt: 'Slide the pair of bars along, and see which line under the picture keeps its answer.',
  fields: {
    start: timeField({
      label: 'The year of the first bar',
      unit: 'year',
      fallback: '0',
      whole: true,
      max: YEARS - STRETCH,
      slider: [0, YEARS - STRETCH, 1],
    }),
    kind: choiceField({ label: 'Kind of interest' }, { compound: 'Compound', simple: 'Simple' }),
  },
  formulas: {
    main: [
      tex`\text{difference: } ${live('after')} - ${live('before', 'principal')} = ${live('difference', 'interest')}`,
      tex`\text{ratio: } ${live('after')} \div ${live('before', 'principal')} ${sign('equals')} ${live('ratio', 'rate')}`,
    ],
  },

  show({ start, kind }, { format }) {
    const from = start.toNumber();
    const values = VALUES[kind];
    // Whole amounts, so that the reader can check both lines.
    const [before, after] = [roundTo(values[from] ?? 0, 0), roundTo(values[from + STRETCH] ?? 0, 0)];
    const [difference, ratio] = [after.minus(before), after.div(before)];
    const sentences = {
      compound: `Year ${from + STRETCH} holds four copies of year ${from}, and a bit more.`,
      simple: `Year ${from + STRETCH} is year ${from} with ${STRETCH} equal steps on top.`,
    };
    return {
      scene: { values, from, width: STRETCH, before, after, kind },
      results: [{ name: 'ratio', label: 'Ratio', kind: 'factor', value: ratio, decimals: 2 }],
      sentence: sentences[kind],
      slots: {
        before: digits(before, format),
        after: digits(after, format),
        difference: digits(difference, format),
        equals: equals(2, ratio),
        ratio: upTo(2, ratio, format),
      },
      goal: { text: 'slide the compound pair to year 30', met: from === STRETCH && kind === 'compound' },
    };
  },
});
