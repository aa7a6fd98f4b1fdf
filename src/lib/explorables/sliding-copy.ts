import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { MULTIPLIER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { bySign, live, part, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [DEPOSIT, RATE] = [100, 0.2];
/** One deposit at each age, from the day that it is paid in. */
const AGES = yearEnds(DEPOSIT, RATE, 5).map(({ amount }) => amount);

const difference = tex`${part('copy', 'rate', tex`${slot('multiplier')} \times S`)} - ${part('row', 'deposits', 'S')}`;

export default explorable({
  id: 'sliding-copy',
  title: 'Why all but two bars cancel',
  prompt: 'The lower row is the upper one, multiplied. Slide it until bars match.',
  fields: {
    slide: plainField({
      label: 'Places that the copy has slid',
      fallback: '0',
      max: 1.5,
      slider: [0, 1.5, 0.125],
    }),
    count: choiceField({ label: 'Deposits', fallback: '5' }, { '3': '3', '4': '4', '5': '5' }),
  },
  holdsBack: true,
  formulas: {
    apart: [tex`${difference} = {?}`],
    matched: [
      tex`${difference} = ${part('last', 'rate', tex`${slot('first')} \times ${slot('multiplier')}^{${live('count', 'periods')}}`)} - ${live('first', 'deposits')}`,
      tex`= ${live('last', 'rate')} - ${live('first', 'deposits')} = ${slot('gap')}`,
    ],
  },

  show({ slide, count: chosen }, { format }) {
    const count = Number(chosen);
    const last = growSum({ principal: DEPOSIT, rate: RATE, periods: count });
    const met = slide.eq(1);
    const multiplier = format.number(MULTIPLIER);
    return {
      scene: {
        row: AGES.slice(0, count),
        copy: AGES.slice(1, count + 1),
        multiplier: MULTIPLIER,
        slide: slide.toNumber(),
        met,
      },
      results: [
        { name: 'amount', label: 'Total', kind: 'money', value: Decimal.sum(...AGES.slice(0, count)) },
      ],
      sentence: bySign(
        slide.minus(1),
        `Each lower bar is 1.2 times an upper bar. Can you find equal bars?`,
        `${count - 1} pairs cancel. With ${count} deposits, the bar that is left in the copy has been multiplied ${count} times.`,
        'Too far. The equal bars have passed each other.',
      ),
      formula: met ? 'matched' : 'apart',
      slots: {
        multiplier,
        count: chosen,
        first: format.number(DEPOSIT),
        last: format.number(last.amount),
        gap: format.number(last.interest),
      },
      goal: { text: 'line up equal bars', met },
    };
  },
});
