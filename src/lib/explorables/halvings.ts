import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { powersOf } from '../finance/powers.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [DOSE, DAY] = [320, 24];
const HALF_LIVES = [4, 6, 8, 12, 24];
const amounts = yearEnds(DOSE, -0.5, DAY / 4).map(({ amount }) => amount);
/** Fractional powers are too slow to work out afresh on each redraw. */
const shareAfter = powersOf(new Decimal('0.5'));

export default explorable({
  id: 'halvings',
  title: 'Counting time in half-lives',
  prompt: 'Stretch the first L, which is one half-life. How many of them fit into a day?',
  fields: {
    hours: timeField({ label: 'Half-life, in hours', unit: 'period', fallback: '12', min: 4, max: DAY }),
  },
  formulas: {
    main: [
      tex`${part('count', 'periods', 'n')} = ${DAY} \div ${slot('hours')} ${sign('fits')} ${live('count', 'periods')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'second')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ hours }, { format }) {
    const count = new Decimal(DAY).div(hours);
    const amount = shareAfter(count).times(DOSE);
    const [times, left] = [upTo(3, count, format), upTo(1, amount, format)];
    return {
      scene: {
        amounts,
        count: count.toNumber(),
        hours: hours.toNumber(),
        stops: HALF_LIVES,
        day: DAY,
        left,
        amount,
      },
      results: [{ name: 'amount', label: 'Milligrams left', kind: 'number', value: amount }],
      sentence: count.eq(1)
        ? `A day is one half-life, so half of the dose is left: ${left} mg.`
        : count.isInteger()
          ? `A day holds ${times} half-lives, so the dose halves ${times} times, to ${left} mg.`
          : `The day ends part-way through a tile, with about ${left} mg left.`,
      slots: {
        hours: format.number(hours),
        fits: equals(3, count),
        count: times,
        start: String(DOSE),
        multiplier: format.number(0.5),
        equals: equals(1, amount),
        end: left,
      },
      goal: { text: `leave ${DOSE / 16} mg after a day`, met: amount.times(16).eq(DOSE) },
    };
  },
});
