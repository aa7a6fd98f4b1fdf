import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { compoundFactor } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { PRIZE, valuedAt } from './common/prize.ts';

const { payment, years, offer } = PRIZE;
const back = tex`${slot('before')} \div ${live('multiplier', 'rate')}`;

export default explorable({
  id: 'stack-of-payments',
  title: 'Ten payments, carried back to today',
  prompt: 'Push the last payment back to today. It picks up the others on the way. Then change the rate.',
  fields: {
    year: timeField({
      label: 'The date of the stack',
      unit: 'year',
      fallback: '9',
      whole: true,
      max: years - 1,
      slider: [0, years - 1, 1],
    }),
    rate: rateField({ label: 'Rate a year', fallback: '6', min: 2, max: 15, slider: [2, 15, 0.25] }),
  },
  formulas: {
    travelling: [tex`${back} + ${live('picked', 'deposits')} \approx ${live('total', 'deposits')}`],
    home: [tex`${back} \approx ${live('total', 'deposits')}`],
  },

  show({ year: given, rate }, { format }) {
    const year = given.toNumber();
    const { blocks, total } = valuedAt(year, rate, Math.max(1, year));
    const gap = total.minus(offer);
    const [percent, sum, other] = [format.rate(rate), format.sum(total), format.sum(offer)];
    // One stop of the rate moves the stack by about 100.
    const ties = !year && gap.abs().lt(40);
    const verdict = ties
      ? `At ${percent}, the ten payments are worth ${sum} today. That is almost exactly the ${other}.`
      : gap.lt(0)
        ? `At ${percent}, the ten payments are worth ${sum} today. The ${other} is worth more.`
        : `At ${percent}, the ten payments are worth ${sum} today. They beat the ${other}.`;
    return {
      scene: { blocks, year, rate, total, ...PRIZE },
      results: [{ name: 'pv', label: 'Worth of the stack', kind: 'money', value: total }],
      sentence: year
        ? `Going back to year ${year} shrinks every block in the stack. Then it picks up that year’s ${format.sum(payment)}.`
        : verdict,
      formula: year ? 'travelling' : 'home',
      slots: {
        before: digits(valuedAt(year + 1, rate, year + 1).total, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        picked: digits(payment, format),
        total: digits(total, format),
      },
      goal: year
        ? { text: 'bring it to today', met: false }
        : { text: 'find the rate nearest to a tie', met: ties },
    };
  },
});
