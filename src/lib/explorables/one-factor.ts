import { choiceField } from '../declaration/choice-fields.ts';
import { moneyField, timeField } from '../declaration/number-fields.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const { rate } = ACCOUNT;
const YEARS = 4;
/** The principal is drawn in pieces of this size. */
const PIECE = 100;
const pieces = yearEnds(PIECE, rate, YEARS).map(({ amount }) => amount);

export default explorable({
  id: 'one-factor',
  title: 'One factor for any principal',
  prompt: 'Pull the years out, and watch each piece stretch. Then change the principal.',
  fields: {
    joined: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '2',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
    principal: moneyField({
      label: 'Principal',
      fallback: '300',
      min: PIECE,
      max: 500,
      slider: [PIECE, 500, PIECE],
    }),
    names: choiceField({ label: 'Labels' }, { numbers: 'Numbers', letters: 'Letters' }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('factor', 'rate')}`,
      tex`${live('start', 'principal')} \times ${live('factor', 'rate')} ${sign('equals')} ${live('end')}`,
    ],
    letters: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
      tex`${part('start', 'principal', 'P')} \times ${part('multiplier', 'rate', '(1 + i)')}^{${part('count', 'periods', 'n')}} = ${part('end', 'total', 'A')}`,
    ],
  },

  show({ principal, joined, names }, { format }) {
    const { amount, factor } = growSum({ principal, rate, periods: joined });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const count = joined.toNumber();
    const letters = names === 'letters';
    return {
      scene: { pieces, amount, principal, multiplier, factor, count, letters },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: amount }],
      sentence: letters
        ? `Here the principal P is ${format.sum(principal)}, the rate i is ${format.number(rate)}, and the number of tiles n is ${count}. The amount A is ${format.sum(amount)}.`
        : `In ${format.span(count, 'year')}, every ${format.sum(PIECE)} stretches to ${format.sum(pieces[count] ?? 0)}. So the whole bar is multiplied by ${format.number(factor)}, however many pieces it has.`,
      formula: letters ? 'letters' : 'main',
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        factor: format.number(factor),
        start: format.number(principal),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
    };
  },
});
