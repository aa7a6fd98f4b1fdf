import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ONE } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [DOSE, HALF_LIFE, MOST] = [240, 6, 4];
const amounts = yearEnds(DOSE, -0.5, MOST).map(({ amount }) => amount);

export default explorable({
  id: 'halvings',
  title: 'Counting time in half-lives',
  prompt: 'Pull the hours out. Each half-life lays one tile.',
  fields: {
    halvings: timeField({
      label: 'Half-lives',
      unit: 'period',
      fallback: '1',
      whole: true,
      min: 1,
      max: MOST,
      slider: [1, MOST, 1],
    }),
  },
  formulas: {
    main: [
      tex`${part('count', 'periods', 'n')} = ${slot('hours')} \div ${HALF_LIFE} = ${live('count', 'periods')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('end')}`,
    ],
  },

  show({ halvings }, { format }) {
    const count = halvings.toNumber();
    const { amount, factor } = growSum({ principal: DOSE, rate: -0.5, periods: count });
    const hours = count * HALF_LIFE;
    return {
      scene: { amounts, count, halfLife: HALF_LIFE, multiplier: new Decimal(0.5) },
      results: [{ name: 'amount', label: 'Milligrams left', kind: 'number', value: amount }],
      sentence:
        count === 1
          ? `${hours} hours is one half-life, so half of the dose is left: ${amount} mg.`
          : `${hours} hours is ${count} half-lives, so 1/${ONE.div(factor)} of the dose is left: ${amount} mg.`,
      slots: {
        hours: String(hours),
        count: String(count),
        start: String(DOSE),
        multiplier: format.number(0.5),
        end: format.number(amount),
      },
      goal: { text: 'leave one eighth', met: factor.eq(0.125) },
    };
  },
});
