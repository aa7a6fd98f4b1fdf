import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { compoundFactor } from '../finance/growth.ts';
import { powersOf } from '../finance/powers.ts';
import { remembered } from '../finance/remembered.ts';
import { CAR } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, part, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [YEARS, LATEST] = [14, 7];

/** Logarithms and fractional powers are too slow to work out on each redraw. */
const carLosing = remembered((loss: Decimal) => ({
  values: yearEnds(CAR.price, loss.neg(), YEARS).map(({ amount }) => amount),
  shareAfter: powersOf(compoundFactor({ rate: loss.neg(), periods: 1 })),
  multiplier: compoundFactor({ rate: loss.neg(), periods: 1 }),
  halfLife: doublingTime({ rate: loss.neg() }).years,
}));

export default explorable({
  id: 'half-life',
  title: 'A half-life, wherever it starts',
  prompt: 'Slide the L down the curve. It always drops by half. Then change the yearly loss.',
  fields: {
    start: timeField({
      label: 'Start of the L',
      unit: 'year',
      fallback: '0',
      max: LATEST,
      slider: [0, LATEST, 0.1],
    }),
    loss: rateField({ label: 'Loss each year', fallback: '20', min: 10, max: 25, slider: [10, 25, 1] }),
  },
  formulas: {
    main: [
      tex`${live('before', 'principal')} \times ${live('half', 'loss')} ${sign('equals')} ${live('after', 'principal')}`,
      tex`\text{from year } ${slot('from')} \text{ to about year } ${part('width', 'periods', slot('to'))}`,
    ],
  },

  show({ start, loss }, { format }) {
    const { values, shareAfter: share, halfLife, multiplier } = carLosing(loss);
    const before = roundTo(share(start).times(CAR.price), 0);
    const after = before.div(2);
    const width = roundTo(halfLife, 1);
    return {
      scene: {
        values,
        halfLife,
        width,
        loss,
        multiplier,
        start: start.toNumber(),
        before,
        after,
      },
      results: [{ name: 'years', label: 'Half-life', kind: 'time', value: halfLife, unit: 'year' }],
      sentence: `Losing ${format.rate(loss)} a year, the value halves in about ${format.span(width, 'year')}.`,
      slots: {
        before: format.number(before),
        half: format.number(0.5),
        equals: equals(0, after),
        after: format.number(after, 0),
        from: format.number(start),
        to: format.number(start.plus(width)),
      },
      goal: { text: 'find the loss that halves it in 5 years', met: width.eq(5) },
    };
  },
});
