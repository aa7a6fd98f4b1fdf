import { moneyField } from '../declaration/number-fields.ts';
import { type Decimal, roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { growSum, periodsToReach } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { CAR, carValues, KEEPS } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';

const [YEARS, LEAST, ASKED, TILES] = [10, 4500, 5000, 3];
const values = carValues(YEARS);
const halfLife = doublingTime({ rate: CAR.rate }).years;
/** Logarithms are too slow to work out on each redraw. */
const ageAt = remembered((end: Decimal) => periodsToReach({ start: CAR.price, end, rate: CAR.rate }));

export default explorable({
  id: 'half-life',
  title: 'A half-life, wherever it starts',
  prompt: 'Slide the L down the curve. It always drops by half. Watch its width.',
  fields: {
    from: moneyField({
      label: 'Start of the L',
      fallback: String(CAR.price),
      min: LEAST,
      max: CAR.price,
      slider: [LEAST, CAR.price, 500],
    }),
  },
  formulas: {
    main: [
      tex`\text{3 years: } ${live('before', 'principal')} \times ${live('multiplier', 'rate')}^3 = ${slot('nearly')}`,
      tex`\text{a few weeks more: } ${live('after', 'principal')}`,
    ],
  },

  show({ from }, { format }) {
    const [start, after] = [ageAt(from), from.div(2)];
    const width = roundTo(halfLife, 1);
    const met = from.eq(ASKED);
    return {
      scene: {
        values,
        halfLife,
        width,
        multiplier: KEEPS,
        start: start.toNumber(),
        before: from,
        after,
        met,
      },
      results: [{ name: 'years', label: 'Half-life', kind: 'time', value: halfLife, unit: 'year' }],
      sentence: `From ${format.sum(from)} to ${format.sum(after)} takes three tiles and a sliver of the next.`,
      slots: {
        before: digits(from, format),
        multiplier: format.number(KEEPS),
        nearly: digits(growSum({ principal: from, rate: CAR.rate, periods: TILES }).amount, format),
        after: digits(after, format),
      },
      goal: { text: `time the fall from ${format.sum(ASKED)} to ${format.sum(ASKED / 2)}`, met },
    };
  },
});
