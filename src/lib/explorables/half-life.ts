import { moneyField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { type Decimal, roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { compoundFactor, growSum, periodsToReach } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { CAR } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [YEARS, LEAST, ASKED] = [10, 4500, 8000];
export const LOSSES = [20, 30, 40];
/** Logarithms are too slow to work out on each redraw. */
const carAt = remembered((rate: Decimal) => ({
  values: yearEnds(CAR.price, rate, YEARS).map(({ amount }) => amount),
  halfLife: doublingTime({ rate }).years,
  multiplier: compoundFactor({ rate, periods: 1 }),
}));
const ageAt = remembered((end: Decimal, rate: Decimal) => periodsToReach({ start: CAR.price, end, rate }));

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
    loss: rateField({ label: 'Yearly loss', fallback: '20', min: 20, max: 40 }),
  },
  formulas: {
    main: [
      tex`\text{half: } ${live('before', 'principal')} \div 2 = ${live('after', 'principal')}`,
      tex`\text{whole tiles: } ${live('before', 'principal')} \times ${live('multiplier', 'rate')}^{${slot('tiles')}} ${sign('equals')} ${slot('nearly')}`,
    ],
  },

  show({ from, loss }, { format }) {
    const rate = loss.neg();
    const { values, halfLife, multiplier } = carAt(rate);
    const [start, after] = [ageAt(from, rate), from.div(2)];
    const nearly = growSum({ principal: from, rate, periods: halfLife.floor() }).amount;
    const width = roundTo(halfLife, 1);
    const met = from.eq(ASKED) && rate.eq(CAR.rate);
    return {
      scene: {
        values,
        halfLife,
        width,
        multiplier,
        loss,
        start: start.toNumber(),
        before: from,
        after,
      },
      results: [{ name: 'years', label: 'Half-life', kind: 'time', value: halfLife, unit: 'year' }],
      sentence: `Halving takes ${format.span(halfLife.floor(), 'whole tile')}, and part of another: about ${format.span(width, 'year')} in all.`,
      slots: {
        before: digits(from, format),
        multiplier: format.number(multiplier),
        tiles: format.number(halfLife.floor()),
        equals: equals(2, nearly),
        nearly: digits(nearly, format),
        after: digits(after, format),
      },
      goal: {
        text: `at ${format.rate(CAR.rate)}, time the fall from ${format.sum(ASKED)} to ${format.sum(ASKED / 2)}`,
        met,
      },
    };
  },
});
