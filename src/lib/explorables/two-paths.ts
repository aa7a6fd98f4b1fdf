import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { chainedFactor, summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { counting, equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, MEAN, YEARS] = [1000, new Decimal('0.1'), 10];
const steady = yearEnds(PRINCIPAL, MEAN, YEARS).map(({ amount }) => amount);

export default explorable({
  id: 'two-paths',
  title: 'Two paths with the same mean',
  prompt: 'Drag the first return up to widen the swing. The mean stays where it is.',
  fields: {
    swing: rateField({
      label: 'Swing above and below 10%',
      fallback: '20',
      min: 0,
      max: 100,
      slider: [0, 60, 2],
    }),
  },
  formulas: {
    main: [
      tex`\text{two years: } ${live('good', 'interest')} \times ${live('bad', 'rate')} = ${slot('pair')}`,
      tex`\text{one steady year: } ${slot('pair')}^{1/2} ${sign('equals')} ${live('steady')}`,
    ],
  },

  show({ swing }, { format }) {
    const [good, bad] = [MEAN.plus(swing), MEAN.minus(swing)];
    const rates = counting(1, YEARS).map((year) => (year % 2 ? good : bad));
    const { amount, compoundRate, meanRate, rows } = summariseReturns({ principal: PRINCIPAL, rates });
    const multiplier = compoundFactor({ rate: compoundRate, periods: 1 });
    const full = (...returns: Decimal[]): string => upTo(20, chainedFactor({ rates: returns }), format);
    return {
      scene: {
        swing,
        rates,
        mean: MEAN,
        steady,
        bumpy: [PRINCIPAL, ...rows.map(({ balance }) => balance)],
        amount,
      },
      results: [
        { name: 'amount', label: 'The bumpy fund ends at', kind: 'money', value: amount },
        { name: 'compoundRate', label: 'Compound rate', kind: 'rate', value: compoundRate },
        { name: 'meanRate', label: 'Mean return', kind: 'rate', value: meanRate },
      ],
      sentence: swing.isZero()
        ? 'With no swing, every year makes 10%, and the two funds are the same.'
        : `Returns of ${format.rate(good)} and ${format.rate(bad)} have a mean of 10%. But the money ends as if it had made ${format.rate(compoundRate, 2)} every year.`,
      slots: {
        good: full(good),
        bad: full(bad),
        pair: full(good, bad),
        equals: equals(4, multiplier),
        steady: upTo(4, multiplier, format),
      },
      goal: { text: `end below the ${format.sum(PRINCIPAL)} start`, met: amount.lt(PRINCIPAL) },
    };
  },
});
