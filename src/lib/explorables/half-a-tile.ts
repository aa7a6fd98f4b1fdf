import { moneyField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';

const [START, END] = [1000, 360];
const whole = new Decimal(END).div(START);

export default explorable({
  id: 'half-a-tile',
  title: 'Half of a tile',
  prompt: 'Drag the middle bar. The second half-year keeps the same share as the first.',
  fields: {
    middle: moneyField({
      label: 'Value after half a year',
      fallback: '680',
      min: 400,
      max: 860,
      slider: [400, 860, 20],
    }),
  },
  formulas: {
    trying: [tex`${live('half', 'rate')} \times ${live('half', 'rate')} ${sign('equals')} ${slot('both')}`],
    found: [
      tex`${live('half', 'rate')} \times ${live('half', 'rate')} = ${live('whole', 'rate')}`,
      tex`${live('whole', 'rate')}^{${part('half', 'periods', '1/2')}} = ${live('half', 'rate')}`,
    ],
  },

  show({ middle }, { format }) {
    const half = middle.div(START);
    const { amount, factor } = growSum({ principal: START, rate: half.minus(1), periods: 2 });
    const [kept, left] = [format.rate(half), format.sum(amount)];
    const met = amount.eq(END);
    return {
      scene: { values: [START, middle, amount], half, whole, end: END, met },
      results: [{ name: 'amount', label: 'Value after a year', kind: 'money', value: amount }],
      sentence: bySign(
        amount.minus(END),
        `Keep ${kept} twice, and the year ends on ${left}. That is too little.`,
        `Keep ${kept} twice, and the year ends on ${left}, just as it should.`,
        `Keep ${kept} twice, and the year ends on ${left}. That is too much.`,
      ),
      formula: met ? 'found' : 'trying',
      slots: {
        half: upTo(4, half, format),
        equals: equals(4, half) === '=' ? equals(4, factor) : '≈',
        both: upTo(4, factor, format),
        whole: format.number(whole),
      },
      goal: { text: `end the year on ${format.sum(END)}`, met },
    };
  },
});
