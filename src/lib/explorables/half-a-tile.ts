import { moneyField } from '../declaration/number-fields.ts';
import { Decimal, type Numeric } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, tex, upTo } from './common/formula.ts';

const [START, END] = [1000, 360];
const multiplierOf = (start: Numeric, end: Numeric): Decimal => new Decimal(end).div(start);
const whole = multiplierOf(START, END);

export default explorable({
  id: 'half-a-tile',
  title: 'Half of a tile',
  prompt: 'Drag the middle bar until both half-years have the same multiplier.',
  fields: {
    middle: moneyField({
      label: 'Value after half a year',
      fallback: '680',
      min: 440,
      max: 900,
      slider: [440, 900, 20],
    }),
  },
  formulas: {
    unequal: [
      tex`${live('first', 'rate')} \times ${live('second', 'rate')} ${sign('equals')} ${live('whole', 'rate')}`,
    ],
    equal: [
      tex`${live('first', 'rate')} \times ${live('second', 'rate')} = ${live('whole', 'rate')}`,
      tex`${live('whole', 'rate')}^{${part('first', 'periods', '1/2')}} = ${live('first', 'rate')}`,
    ],
  },

  show({ middle }, { format }) {
    const [first, second] = [multiplierOf(START, middle), multiplierOf(middle, END)];
    const [one, other] = [first, second].map((kept) => format.rate(kept, 0));
    return {
      scene: { values: [START, middle, END], halves: [first, second], whole, met: first.eq(second) },
      results: [{ name: 'first', label: 'Multiplier for the first half', kind: 'number', value: first }],
      sentence: first.eq(second)
        ? `Each half keeps ${one}. That is steady decay.`
        : `The first half keeps ${one}, and the second keeps about ${other}. That is not steady.`,
      formula: first.eq(second) ? 'equal' : 'unequal',
      slots: {
        first: upTo(3, first, format),
        second: upTo(3, second, format),
        equals: equals(3, first, second),
        whole: format.number(whole),
      },
      goal: { text: 'make the two small tiles equal', met: first.eq(second) },
    };
  },
});
