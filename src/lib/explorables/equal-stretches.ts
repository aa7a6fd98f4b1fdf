import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { roundTo } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, RATE, YEARS, STRETCH] = [1000, 0.1, 30, 15];
const years = yearEnds(PRINCIPAL, RATE, YEARS);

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
    const values = years.map((year) => (kind === 'simple' ? year.simpleAmount : year.amount));
    // Whole amounts, so that the reader can check both lines.
    const [before, after] = [roundTo(values[from] ?? 0, 0), roundTo(values[from + STRETCH] ?? 0, 0)];
    const [difference, ratio] = [after.minus(before), after.div(before)];
    const sentences = {
      compound: `From year ${from} to year ${from + STRETCH}, the compound account is multiplied by about ${format.number(ratio, 2)}.`,
      simple: `From year ${from} to year ${from + STRETCH}, the simple account has ${format.sum(difference)} added to it.`,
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
    };
  },
});
