import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { compoundFactor } from '../finance/growth.ts';
import { powersOf } from '../finance/powers.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, YEARS] = [20_000, 12];

/** Logarithms and fractional powers are too slow to work out on each redraw. */
const carLosing = remembered((percent: number) => {
  const rate = new Decimal(-percent).div(100);
  const multiplier = compoundFactor({ rate, periods: 1 });
  return {
    multiplier,
    shareAfter: powersOf(multiplier),
    values: yearEnds(PRINCIPAL, rate, YEARS).map(({ amount }) => amount),
    halfLife: roundTo(doublingTime({ rate }).years, 1),
  };
});

export default explorable({
  id: 'half-life',
  title: 'A half-life, wherever it starts',
  prompt: 'Stretch the arm until it just touches the curve. Then slide the post along the curve.',
  fields: {
    width: timeField({
      label: 'Width of the arm',
      unit: 'year',
      fallback: '1',
      min: 1,
      max: 6,
      slider: [1, 6, 0.1],
    }),
    start: timeField({
      label: 'Start of the arm',
      unit: 'year',
      fallback: '0',
      max: 8,
      slider: [0, 6, 0.2],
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
    const { multiplier, shareAfter, values, halfLife } = carLosing(Number(loss));
    const from = Decimal.min(start, width.neg().plus(YEARS));
    const before = shareAfter(from).times(PRINCIPAL);
    const share = shareAfter(width);
    const after = before.times(share);
    const off = roundTo(width, 1).minus(halfLife);
    const [time, left] = [format.span(width, 'year'), format.rate(share, 0)];
    return {
      scene: { values, multiplier, from, width, before, after, share, loss, halved: off.isZero() },
      results: [{ name: 'share', label: 'Share left', kind: 'rate', value: share }],
      sentence: bySign(
        off,
        `The arm stops short of the curve. After ${time}, ${left} is left: more than half.`,
        `The arm touches the curve. Starting from year ${format.number(from)}, the value halves in about ${time}.`,
        `The arm pokes through the curve. After ${time}, ${left} is left: less than half.`,
      ),
      slots: {
        multiplier: format.number(multiplier),
        count: format.number(width),
        shareEquals: equals(4, share),
        share: upTo(4, share, format),
        before: format.number(before, 0),
        equals: equals(4, share) === '=' ? equals(0, before, after) : '≈',
        after: format.number(after, 0),
      },
      goal: { text: 'make the arm just touch the curve', met: off.isZero() },
    };
  },
});
