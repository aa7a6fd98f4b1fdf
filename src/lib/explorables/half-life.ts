import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum, growthRate } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, equals, live, sign, tex, upTo } from './common/formula.ts';

const [DOSE, HALF_LIFE, HOURS] = [240, 3, 9];
const rate = growthRate({ start: 2, end: 1, periods: HALF_LIFE });
const multiplier = compoundFactor({ rate, periods: 1 });
/** Counted in half-lives, so that the halves are exact. */
const left = (hours: number): Decimal =>
  growSum({ principal: DOSE, rate: -0.5, periods: new Decimal(hours).div(HALF_LIFE) }).amount;
const amounts = counting(0, HOURS).map(left);

export default explorable({
  id: 'half-life',
  title: 'A half-life, wherever it starts',
  prompt: 'Slide the bracket along the curve. It always ends at half of the height where it began.',
  fields: {
    start: timeField({
      label: 'The hour when the bracket starts',
      unit: 'hour',
      fallback: '0',
      whole: true,
      max: HOURS - HALF_LIFE,
      slider: [0, HOURS - HALF_LIFE, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} \approx ${live('half', 'loss')}`,
      tex`${live('before', 'principal')} \times ${live('half', 'loss')} ${sign('equals')} ${live('after', 'principal')}`,
    ],
  },

  show({ start }, { format }) {
    const from = start.toNumber();
    const [before = ZERO, after = ZERO] = [amounts[from], amounts[from + HALF_LIFE]];
    return {
      scene: { amounts, multiplier, from, width: HALF_LIFE, before, after },
      results: [{ name: 'after', label: 'Milligrams left', kind: 'number', value: after, decimals: 1 }],
      sentence: `From hour ${from} to hour ${from + HALF_LIFE}, ${upTo(1, before, format)} mg falls to ${upTo(1, after, format)} mg. The bracket covers three tiles, as it always does.`,
      slots: {
        multiplier: format.number(multiplier, 3),
        count: String(HALF_LIFE),
        half: format.number(0.5),
        before: upTo(1, before, format),
        equals: equals(1, before, after),
        after: upTo(1, after, format),
      },
      goal: { text: 'find the halving that loses 60 mg', met: after.eq(60) },
    };
  },
});
