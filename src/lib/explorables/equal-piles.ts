import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { Decimal, ONE } from '../finance/decimal.ts';
import { pushCaps } from './common/caps.ts';
import { grownDeposits, SAVER } from './common/deposits.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';

export default explorable({
  id: 'equal-piles',
  title: 'From the interest to the total',
  prompt: 'Drag to the right. Each step takes one slice from every bar, and makes a pile of them.',
  fields: {
    piles: plainField({ label: 'Piles made', fallback: '0', whole: true, max: 10, slider: [0, 10, 1] }),
    rate: choiceField({ label: 'Rate a year', fallback: '20' }, { '25': '25%', '20': '20%', '10': '10%' }),
  },
  formulas: {
    waiting: [tex`{?} \times ${live('pile', 'interest')} = \text{all the bars}`],
    piling: [
      tex`${live('count')} \times ${live('pile', 'interest')} ${sign('equals')} ${live('moved', 'deposits')}`,
    ],
    done: [
      tex`${live('count')} \times ${live('pile', 'interest')} ${sign('equals')} ${live('moved', 'deposits')}`,
      tex`${live('pile', 'interest')} \div ${live('rate', 'rate')} ${sign('equals')} ${live('moved', 'deposits')}`,
    ],
  },

  show({ piles, rate: percent }, { format }) {
    const rate = new Decimal(percent).div(100);
    const slices = ONE.div(rate).toNumber();
    const { bars, caps, pile } = pushCaps(grownDeposits(SAVER.years, rate), rate, new Decimal(SAVER.years));
    const count = Math.min(piles.toNumber(), slices);
    const moved = pile.times(count);
    return {
      scene: { bars, caps, pile, slices, count },
      results: [{ name: 'amount', label: 'In the piles', kind: 'money', value: moved }],
      sentence:
        count === slices
          ? `The bars are used up. At ${percent}%, the account is ${format.number(slices)} piles: ${format.sum(moved)}.`
          : `A slice is ${percent}% of its bar, just as the cap was. So four slices, stacked, match the pile of caps.`,
      formula: count === slices ? 'done' : count ? 'piling' : 'waiting',
      slots: {
        count: format.number(count),
        pile: digits(pile, format),
        equals: equals(2, pile),
        moved: digits(moved, format),
        rate: format.number(rate),
      },
      goal: { text: 'use up the bars', met: count === slices },
    };
  },
});
