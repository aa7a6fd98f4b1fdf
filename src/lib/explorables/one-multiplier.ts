import { moneyField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, part, sign, slot, tex } from './common/formula.ts';

const PRINCIPAL = 1000;

export default explorable({
  id: 'one-multiplier',
  title: 'A percentage change is a multiplication',
  prompt: 'Drag the end of the bar, and read the multiplier off the ruler.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '0', min: -50, max: 50, slider: [-50, 50, 5] }),
    target: moneyField({ label: 'The amount to aim for', fallback: '1200', min: 500, max: 1500 }),
  },
  formulas: {
    main: [
      tex`${part('start', 'principal', '100\\%')} \mathbin{${slot('plus')}} ${live('change', 'rate')} = ${slot('share')}`,
      tex`${part('start', 'principal', '1')} \mathbin{${slot('plus')}} ${part('change', 'rate', slot('decimal'))} = ${live('multiplier', 'rate')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ rate, target }, { format }) {
    const { factor, amount, interest } = growSum({ principal: PRINCIPAL, rate, periods: 1 });
    const [size, share, multiplier] = [format.rate(rate.abs()), format.rate(factor), format.number(factor)];
    return {
      scene: { principal: PRINCIPAL, rate, multiplier: factor, change: interest },
      results: [{ name: 'multiplier', label: 'Multiplier', kind: 'number', value: factor }],
      sentence: bySign(
        rate,
        `Taking away ${size} leaves ${share} of the start. That is the same as multiplying by ${multiplier}.`,
        'With no change, you have 100% of the start. That is the same as multiplying by 1.',
        `Adding ${size} makes ${share} of the start. That is the same as multiplying by ${multiplier}.`,
      ),
      slots: {
        plus: rate.lt(0) ? '−' : '+',
        change: size,
        share,
        decimal: format.number(rate.abs()),
        multiplier,
        start: digits(PRINCIPAL, format),
        equals: equals(2, amount),
        end: digits(amount, format),
      },
      goal: { text: `make it ${format.sum(target)}`, met: amount.eq(target) },
    };
  },
});
