import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { compoundFactor } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, YEARS] = [20_000, 9];

export default explorable({
  id: 'half-life',
  title: 'A half-life, wherever it starts',
  prompt: 'Stretch the long tile until it leaves about half. Then slide it along, and try another rate.',
  fields: {
    width: timeField({
      label: 'Years joined',
      unit: 'year',
      fallback: '1',
      whole: true,
      min: 1,
      max: 6,
      slider: [1, 6, 1],
    }),
    start: timeField({
      label: 'Start of the long tile',
      unit: 'year',
      fallback: '0',
      whole: true,
      max: 8,
      slider: [0, 8, 1],
    }),
    loss: choiceField({ label: 'Loss each year', fallback: '20' }, { '13': '13%', '20': '20%', '30': '30%' }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('shareEquals')} ${live('share', 'rate')}`,
      tex`${live('before', 'principal')} \times ${live('share', 'rate')} ${sign('equals')} ${live('after', 'principal')}`,
    ],
  },

  show({ start, width, loss }, { format }) {
    const rate = new Decimal(loss).div(-100);
    const count = width.toNumber();
    const from = Math.min(start.toNumber(), YEARS - count);
    const values = yearEnds(PRINCIPAL, rate, YEARS).map(({ amount }) => amount);
    const [before = ZERO, after = ZERO] = [values[from], values[from + count]];
    const [multiplier, share] = [
      compoundFactor({ rate, periods: 1 }),
      compoundFactor({ rate, periods: count }),
    ];
    const off = width.minus(doublingTime({ rate }).years.round());
    const [time, left] = [format.span(count, 'year'), format.rate(share, 0)];
    return {
      scene: { values, multiplier, from, count, before, share, loss, halved: off.isZero() },
      results: [{ name: 'share', label: 'Share left', kind: 'rate', value: share }],
      sentence: bySign(
        off,
        `A stretch of ${time} leaves ${left}. That is more than half.`,
        `From year ${from} to year ${from + count}, the value falls to ${left} of what it was: about half.`,
        `A stretch of ${time} leaves only ${left}. That is less than half.`,
      ),
      slots: {
        multiplier: format.number(multiplier),
        count: String(count),
        shareEquals: equals(6, share),
        share: upTo(6, share, format),
        before: digits(before, format),
        equals: equals(2, before, after),
        after: digits(after, format),
      },
      goal: { text: 'make a tile of about ×0.5', met: off.isZero() },
    };
  },
});
