import { moneyField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { recoveryRate } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';

const PRICE = 100;

export default explorable({
  id: 'undo-a-fall',
  title: 'The rise that undoes a fall',
  prompt: 'Drag the price down, and measure the way back with what is left.',
  fields: {
    price: moneyField({
      label: 'Price after the fall',
      fallback: '80',
      min: 10,
      max: 95,
      slider: [10, 95, 5],
    }),
  },
  formulas: {
    main: [
      tex`\text{fall} = \frac{${live('gap', 'loss')}}{${live('old')}} = ${slot('fall')} \qquad \text{rise} = \frac{${live('gap', 'loss')}}{${live('left', 'principal')}} ${sign('equals')} ${slot('rise')}`,
    ],
  },

  show({ price }, { format }) {
    const rate = price.div(PRICE).minus(1);
    const gap = growSum({ principal: PRICE, rate, periods: 1 }).interest.abs();
    const back = recoveryRate({ rate });
    const rise = format.rate(back, equals(2, back) === '=' ? 0 : 1);
    return {
      scene: { whole: PRICE, price, gap },
      results: [{ name: 'rise', label: 'The rise needed', kind: 'rate', value: back }],
      sentence: `The gap of ${format.sum(gap)} is ${format.rate(rate.abs())} of the old price, but ${rise} of the new one.`,
      slots: {
        gap: format.number(gap),
        old: digits(PRICE, format),
        left: format.number(price),
        fall: format.rate(rate.abs()),
        equals: equals(3, back),
        rise,
      },
      goal: { text: 'need a rise of 300%', met: back.eq(3) },
    };
  },
});
