import { choiceField } from '../declaration/choice-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, sign, slot, tex } from './common/formula.ts';

const PRICE = 100;

export default explorable({
  id: 'undo-a-fall',
  title: 'The rise that undoes a fall',
  prompt: 'Drag the rise until the price is back where it was. Then try another fall.',
  fields: {
    rise: rateField({ label: 'Rise', fallback: '50', min: 0, max: 210, slider: [0, 210, 5] }),
    fall: choiceField({ label: 'Fall', fallback: '50' }, { '20': '20%', '50': '50%', '60': '60%' }),
  },
  formulas: {
    main: [
      tex`${live('old')} \times ${live('down', 'loss')} \times ${live('up', 'rate')} ${sign('equals')} ${slot('end')}`,
    ],
  },

  show({ rise, fall }, { format }) {
    const drop = new Decimal(fall).div(-100);
    const fallen = growSum({ principal: PRICE, rate: drop, periods: 1 });
    const risen = growSum({ principal: fallen.amount, rate: rise, periods: 1 });
    const [percent, left, gain] = [format.rate(rise), format.sum(fallen.amount), format.sum(risen.interest)];
    return {
      scene: { whole: PRICE, fall, rise, left: fallen.amount, end: risen.amount },
      results: [{ name: 'amount', label: 'Price after both', kind: 'money', value: risen.amount }],
      sentence: bySign(
        risen.amount.minus(PRICE),
        `${percent} of ${left} is only ${gain}, which does not fill the gap.`,
        `${percent} of ${left} is ${gain}, which fills the gap. The two multipliers make exactly 1.`,
        `${percent} of ${left} is ${gain}, which is more than the gap.`,
      ),
      slots: {
        old: String(PRICE),
        down: format.number(fallen.factor),
        up: format.number(risen.factor),
        equals: equals(2, risen.amount),
        end: digits(risen.amount, format),
      },
      goal: { text: `get back to ${format.sum(PRICE)}`, met: risen.amount.eq(PRICE) },
    };
  },
});
