import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { chainedFactor, summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { counting, equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, MEAN, YEARS] = [1000, new Decimal('0.1'), 10];
const steady = yearEnds(PRINCIPAL, MEAN, YEARS).map(({ amount }) => amount);

export default explorable({
  id: 'two-paths',
  title: 'Two paths with the same mean',
  prompt: 'Drag the first peak up to widen the swing. The mean stays where it is.',
  fields: {
    swing: rateField({
      label: 'Swing above and below 10%',
      fallback: '20',
      min: 0,
      max: 100,
      slider: [0, 70, 10],
    }),
  },
  formulas: {
    main: [
      tex`${part('factor', 'principal', slot('pair'))} = ${part('square', 'total', tex`${slot('side')}^2`)} - ${part('hole', 'loss', tex`${slot('swing')}^2`)} = ${live('factor', 'principal')}`,
      tex`\text{each year: } ${live('factor', 'principal')}^{1/2} ${sign('equals')} ${slot('steady')}`,
      tex`${slot('steady')} - 1 = ${slot('change')}`,
    ],
  },

  show({ swing }, { format }) {
    const [good, bad] = [MEAN.plus(swing), MEAN.minus(swing)];
    const rates = counting(1, YEARS).map((year) => (year % 2 ? good : bad));
    const { amount, compoundRate, meanRate, rows } = summariseReturns({ principal: PRINCIPAL, rates });
    const factorOf = (...returns: Decimal[]): Decimal => chainedFactor({ rates: returns });
    const full = (value: Decimal): string => upTo(20, value, format);
    const factor = factorOf(good, bad);
    const steadyMultiplier = factorOf(compoundRate);
    return {
      scene: { swing, good, steady, bumpy: [PRINCIPAL, ...rows.map(({ balance }) => balance)], amount },
      results: [
        { name: 'amount', label: 'The bumpy fund ends at', kind: 'money', value: amount },
        { name: 'compoundRate', label: 'Compound rate', kind: 'rate', value: compoundRate },
        { name: 'meanRate', label: 'Mean return', kind: 'rate', value: meanRate },
      ],
      sentence: swing.isZero()
        ? 'With no swing, every year makes 10%, and the two funds are the same.'
        : `Returns of ${format.rate(good)} and ${format.rate(bad)} have a mean of 10%. But the money ends as if it had made ${format.rate(compoundRate, 2)} every year.`,
      goal: { text: 'end with less than you put in', met: amount.lt(PRINCIPAL) },
      slots: {
        pair: `${full(factorOf(good))} × ${full(factorOf(bad))}`,
        equals: equals(4, steadyMultiplier),
        steady: upTo(4, steadyMultiplier, format),
        change: upTo(4, compoundRate, format),
        side: full(factorOf(MEAN)),
        swing: full(swing),
        factor: full(factor),
      },
    };
  },
});
