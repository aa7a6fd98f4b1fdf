import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { powersOf } from '../finance/powers.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [DOSE, HALF_LIFE, MOST] = [240, 6, 4];
const amounts = yearEnds(DOSE, -0.5, MOST).map(({ amount }) => amount);
/** Fractional powers are too slow to work out afresh on each redraw. */
const shareAfter = powersOf(new Decimal('0.5'));

export default explorable({
  id: 'halvings',
  title: 'Counting time in half-lives',
  prompt: 'Pull the hours out. Each half-life lays one tile.',
  fields: {
    halvings: timeField({
      label: 'Half-lives',
      unit: 'period',
      fallback: '1',
      min: 1,
      max: MOST,
      slider: [1, MOST, 0.5],
    }),
  },
  formulas: {
    main: [
      tex`${part('count', 'periods', 'n')} = ${slot('hours')} \div ${HALF_LIFE} = ${live('count', 'periods')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ halvings }, { format }) {
    const amount = shareAfter(halvings).times(DOSE);
    const rest = shareAfter(halvings.mod(1));
    const [hours, count] = [format.number(halvings.times(HALF_LIFE)), format.number(halvings)];
    const left = upTo(1, amount, format);
    return {
      scene: { amounts, count: halvings.toNumber(), halfLife: HALF_LIFE, amount, rest, hours },
      results: [{ name: 'amount', label: 'Milligrams left', kind: 'number', value: amount }],
      sentence: halvings.eq(1)
        ? `${hours} hours is one half-life, so half of the dose is left: ${left} mg.`
        : halvings.isInteger()
          ? `${hours} hours is ${count} half-lives, so ${left} mg is left.`
          : `${hours} hours is ${count} half-lives, so about ${left} mg is left.`,
      slots: {
        hours,
        count,
        start: String(DOSE),
        multiplier: format.number(0.5),
        equals: equals(1, amount),
        end: left,
      },
      goal: { text: 'find when an eighth of the dose is left', met: amount.times(8).eq(DOSE) },
    };
  },
});
