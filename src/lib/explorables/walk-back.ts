import { moneyField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { discountSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, live, tex } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';
import { yearEnds } from './common/year-ends.ts';

const [YEARS, STRIDE] = [4, 100];
const { target, rate } = PLAN;
/** The staircase that hangs from the target, from its foot. */
const exact = counting(0, YEARS).map((year) => discountSum({ amount: target, rate, periods: YEARS - year }));
const [needed = ZERO] = exact;

const power = tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}}`;
const forwards = tex`${live('start', 'principal')} \times ${power} \approx ${live('end')}`;

export default explorable({
  id: 'walk-back',
  title: 'Walking back from a target',
  prompt: 'Slide the whole staircase up, until it ends on the target. Then walk down it.',
  fields: {
    start: moneyField({
      label: 'Start',
      fallback: String(PLAN.start),
      min: PLAN.start,
      max: 4200,
      slider: [PLAN.start, 4200, STRIDE],
    }),
  },
  formulas: {
    trying: [forwards],
    found: [
      forwards,
      tex`\text{straight there: } ${live('target')} \div ${power} \approx ${live('needed', 'principal')}`,
    ],
  },

  show({ start }, { format }) {
    const sums = yearEnds(start, rate, YEARS).map(({ amount }) => amount);
    const end = sums[YEARS] ?? ZERO;
    const met = start
      .minus(needed)
      .abs()
      .lt(STRIDE / 2);
    const miss = format.money(end.minus(target).abs(), 0);
    return {
      scene: { start, sums, multiplier: STEP, exact: met ? exact : undefined },
      results: [{ name: 'principal', label: 'Start needed', kind: 'money', value: needed }],
      sentence: met
        ? 'That is as near as the handle goes. For the exact start, begin at the target, and divide on the way down.'
        : end.lt(target)
          ? `This ends about ${miss} short.`
          : `This ends about ${miss} over.`,
      formula: met ? 'found' : 'trying',
      slots: {
        start: digits(start, format),
        end: format.number(end, 0),
        target: digits(target, format),
        multiplier: format.number(STEP),
        count: String(YEARS),
        needed: digits(needed, format),
      },
      goal: { text: 'end as near to the target as you can', met },
    };
  },
});
