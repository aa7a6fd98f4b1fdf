import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { compoundFactor, growSum, growthRate } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { PLAN } from './common/plan.ts';

const { start, target } = PLAN;
const factor = new Decimal(target).div(start);
const YEARS = { '2': '2 years', '3': '3 years', '6': '6 years' };
/** What each number of years opens on: the tempting answer, which shares the factor out. */
export const sharedOut = (years: number): string => String(roundTo(factor.div(years), 1));
/** Roots are too slow to work out on each redraw. */
const rateFor = remembered((periods: number) => growthRate({ start, end: target, periods }));

export default explorable({
  id: 'equal-cuts',
  title: 'A root cuts one tile into equal parts',
  prompt:
    'Drag the top of the staircase, until the equal tiles exactly fill the tall one. Then try other numbers of years.',
  fields: {
    multiplier: plainField({
      label: 'One year’s multiplier',
      fallback: '2.7',
      min: 1.2,
      max: 4.4,
      slider: [1.2, 4.4, 0.1],
    }),
    years: choiceField({ label: 'Time', fallback: '3' }, YEARS),
  },
  holdsBack: true,
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${slot('reached')}`,
      tex`\text{rate: } ${live('multiplier', 'rate')} - 1 = ${slot('decimal')} \text{, or } ${slot('rate')}`,
    ],
  },

  show({ multiplier: tried, years }, { format }) {
    const count = Number(years);
    const root = compoundFactor({ rate: rateFor(count), periods: 1 });
    // The nearest stop counts as a hit.
    const met = roundTo(root, 1).eq(tried);
    const multiplier = met ? root : tried;
    const rate = multiplier.minus(1);
    const { amount, factor: reached } = growSum({ principal: start, rate, periods: count });
    const share = `Each takes 1/${count} of the tall tile’s height.`;
    return {
      scene: { start, amount, factor, multiplier, count, met },
      results: [{ name: 'rate', label: 'Rate needed', kind: 'rate', value: rateFor(count) }],
      sentence: met
        ? roundTo(root, 6).eq(tried)
          ? `They fit. ${share}`
          : `You were close, so they have snapped into place. ${share}`
        : reached.gt(factor)
          ? `They overshoot, and end on about ${format.money(amount, 0)}.`
          : `They fall short, and end on about ${format.money(amount, 0)}.`,
      slots: {
        count: years,
        equals: met ? equals(3, multiplier) : equals(2, reached),
        multiplier: upTo(3, multiplier, format),
        decimal: upTo(3, rate, format),
        rate: format.rate(roundTo(rate, 3)),
        reached: met ? format.number(factor) : upTo(2, reached, format),
      },
      goal: { text: 'end exactly on the target', met },
    };
  },
});
