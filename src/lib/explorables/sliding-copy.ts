import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { AGES, MULTIPLIER, saved, SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex } from './common/formula.ts';

const S = part('row', 'deposits', 'S');
const difference = tex`${part('copy', 'rate', tex`${slot('multiplier')} \times S`)} - ${S}`;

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
  formulas: {
    apart: [tex`${difference} = {?}`],
    matched: [
      tex`${difference} = ${live('last', 'rate')} - ${live('first', 'deposits')}`,
      tex`${slot('rate')} \times ${S} = ${slot('gap')}`,
      tex`${S} = ${slot('gap')} \div ${slot('rate')} = ${slot('total')}`,
    ],
  },

  show({ slide, count: chosen }, { format }) {
    const count = Number(chosen);
    const last = growSum({ principal: SAVER.deposit, rate: SAVER.rate, periods: count });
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
      results: [{ name: 'amount', label: 'Total', kind: 'money', value: saved(count) }],
      sentence: met
        ? `The ${count - 1} matching pairs cancel. Take the upper row from the lower, and only the two ends are left.`
        : `Each lower bar is ${multiplier} times one of the upper bars. No matching bars are lined up yet.`,
      formula: met ? 'matched' : 'apart',
      slots: {
        multiplier,
        rate: format.number(SAVER.rate),
        first: format.number(SAVER.deposit),
        last: format.number(last.amount),
        gap: format.number(last.interest),
        total: format.number(saved(count)),
      },
      goal: { text: 'line up equal bars', met },
    };
  },
});
