import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [DOSE, HALF_LIFE, MOST] = [240, 6, 4];
const amounts = yearEnds(DOSE, -0.5, MOST).map(({ amount }) => amount);
const SOUGHT = 30;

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
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ halvings }, { format }) {
    const amount = amounts[halvings.toNumber()] ?? ZERO;
    const [hours, count] = [format.number(halvings.times(HALF_LIFE)), format.number(halvings)];
    const left = upTo(1, amount, format);
    return {
      scene: { amounts, count: halvings.toNumber(), halfLife: HALF_LIFE, amount, hours },
      results: [{ name: 'amount', label: 'Milligrams left', kind: 'number', value: amount }],
      sentence: halvings.eq(1)
        ? `${hours} hours is one half-life, so half of the dose is left: ${left} mg.`
        : `${hours} hours is ${count} half-lives, which leave ${left} mg.`,
      slots: {
        hours,
        count,
        start: String(DOSE),
        multiplier: format.number(0.5),
        equals: equals(1, amount),
        end: left,
      },
      goal: { text: `find when ${SOUGHT} mg is left`, met: amount.round().eq(SOUGHT) },
    };
  },
});
