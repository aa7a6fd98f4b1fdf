import { plainField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, sign, tex } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';
import { yearEnds } from './common/year-ends.ts';

const YEARS = 10;
/** The squeeze at which the side of the graph is a log scale. */
const EVEN = 10;
const balances = yearEnds(PLAN.start, PLAN.rate, YEARS).map(({ amount }) => amount);
const end = balances[YEARS] ?? ZERO;

export default explorable({
  id: 'equal-steps',
  title: 'A graph on which every step is the same',
  prompt: 'Drag the first doubling up the side of the graph, until every year’s step is the same height.',
  fields: {
    squeeze: plainField({
      label: 'Squeeze of the scale',
      fallback: '0',
      whole: true,
      max: 18,
      slider: [0, 18, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ squeeze }, { format }) {
    const even = squeeze.eq(EVEN);
    return {
      scene: { balances, multiplier: STEP, squeeze: squeeze.toNumber(), even: EVEN },
      results: [{ name: 'squeeze', label: 'Squeeze', kind: 'count', value: squeeze }],
      sentence: bySign(
        squeeze.minus(EVEN),
        'Every year multiplies by the same number, but the later steps are drawn taller.',
        'The money is the same as before, but now every step is the same height.',
        'Too far. Now the later steps are drawn shorter.',
      ),
      slots: {
        start: digits(PLAN.start, format),
        multiplier: format.number(STEP),
        count: String(YEARS),
        equals: equals(0, end),
        end: format.number(end, 0),
      },
      goal: { text: 'make the steps equal', met: even },
    };
  },
});
