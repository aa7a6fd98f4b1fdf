import { moneyField, timeField } from '../declaration/number-fields.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const { rate } = ACCOUNT;
const YEARS = 4;
/** The principal is drawn in pieces of this size. */
const PIECE = 100;
/** 500 × 1.2³. */
const TARGET = 864;
const ends = yearEnds(PIECE, rate, YEARS);
const pieces = ends.map(({ amount }) => amount);
/** Within a piece, where the principal, its interest and the interest on that begin and end. */
const layers = ends.map(({ simpleAmount, amount }) => [0, PIECE, simpleAmount, amount]);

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
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('factor', 'rate')}`,
      tex`${live('start', 'principal')} \times ${live('factor', 'rate')} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ principal, joined }, { format }) {
    const { amount, factor } = growSum({ principal, rate, periods: joined });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const count = joined.toNumber();
    return {
      scene: { pieces, layers, amount, principal, multiplier, factor, count },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: amount }],
      sentence: `In ${format.span(count, 'year')}, every ${format.sum(PIECE)} stretches to ${format.sum(pieces[count] ?? 0)}. So the whole bar is multiplied by ${format.number(factor)}, however many pieces it has.`,
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        factor: format.number(factor),
        start: format.number(principal),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: { text: `end with exactly ${format.sum(TARGET)}`, met: amount.eq(TARGET) },
    };
  },
});
