import { rateField } from '../declaration/rate-field.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, tex } from './common/formula.ts';

const PRINCIPAL = 1000;

export default explorable({
  id: 'one-multiplier',
  title: 'A percentage rise is a multiplication',
  prompt: 'Drag the top of the second bar, and read the multiplier off the ruler.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '20', min: 5, max: 60, slider: [5, 60, 5] }),
  },
  formulas: {
    main: [
      tex`${part('start', 'principal', '1')} + ${live('change', 'interest')} = ${live('multiplier', 'rate')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ rate }, { format }) {
    const { factor, amount, interest } = growSum({ principal: PRINCIPAL, rate, periods: 1 });
    const multiplier = format.number(factor);
    return {
      scene: { principal: PRINCIPAL, rate, multiplier: factor, interest, amount },
      results: [{ name: 'multiplier', label: 'Multiplier', kind: 'number', value: factor }],
      sentence: `You keep your 100%, and gain ${format.rate(rate)}. That is ${format.rate(factor)} of the principal, or ${multiplier} times it.`,
      slots: {
        change: format.number(rate),
        multiplier,
        start: digits(PRINCIPAL, format),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: { text: `end the year with ${format.sum(1350)}`, met: amount.eq(1350) },
    };
  },
});
