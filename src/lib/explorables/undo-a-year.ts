import { moneyField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, sign, tex } from './common/formula.ts';
import { PLAN, STEP } from './common/plan.ts';

const { target, rate } = PLAN;
const { amount: takenOff, interest: off } = growSum({ principal: target, rate: rate.neg(), periods: 1 });

export default explorable({
  id: 'undo-a-year',
  title: 'Undoing one year',
  prompt: 'Drag last year’s sum until it grows to exactly the target.',
  fields: {
    start: moneyField({
      label: 'A year earlier',
      fallback: '5760',
      min: 3600,
      max: 6480,
      slider: [3600, 6480, 240],
    }),
  },
  formulas: {
    trying: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')} ${sign('equals')} ${live('end')}`,
    ],
    found: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')} = ${live('end')}`,
      tex`${live('end')} \div ${live('multiplier', 'rate')} = ${live('start', 'principal')}`,
    ],
  },

  show({ start }, { format }) {
    const { amount, interest } = growSum({ principal: start, rate, periods: 1 });
    const miss = amount.minus(target);
    return {
      scene: { start, interest, amount, target, takenOff, off },
      results: [{ name: 'amount', label: 'A year later', kind: 'money', value: amount }],
      sentence: bySign(
        miss,
        `It earns 20% of itself, ${format.sum(interest)}, and ends ${format.sum(miss.abs())} short.`,
        `It earns 20% of itself, ${format.sum(interest)}, and lands on the target.`,
        `It earns 20% of itself, ${format.sum(interest)}, and ends ${format.sum(miss)} over.`,
      ),
      formula: miss.isZero() ? 'found' : 'trying',
      slots: {
        start: digits(start, format),
        multiplier: format.number(STEP),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: { text: 'land on the target', met: miss.isZero() },
    };
  },
});
