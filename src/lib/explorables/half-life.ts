import { plainField } from '../declaration/number-fields.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { powersOf } from '../finance/powers.ts';
import { CAR, carValues } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex } from './common/formula.ts';

const YEARS = 10;
const values = carValues(YEARS);
const halfLife = doublingTime({ rate: CAR.rate }).years;
/** The handle moves in tenths of a half-life, so that it can stop on each halving. */
const halvings = powersOf(new Decimal(0.5));

export default explorable({
  id: 'half-life',
  title: 'A half-life, wherever it starts',
  prompt: 'Slide the bracket down the curve. It always drops by half. Does its width change?',
  fields: {
    start: plainField({
      label: 'Start of the bracket, in half-lives',
      fallback: '0',
      max: 2,
      slider: [0, 2, 0.1],
    }),
  },
  formulas: {
    main: [
      tex`${live('before', 'principal')} \times ${live('half', 'loss')} ${sign('equals')} ${live('after', 'principal')}`,
      tex`\text{year } ${slot('from')} + ${live('width', 'periods')} \approx \text{year } ${slot('to')}`,
    ],
  },

  show({ start }, { format }) {
    const before = halvings(start).times(CAR.price);
    const after = before.div(2);
    const [from, width] = [roundTo(start.times(halfLife), 1), roundTo(halfLife, 1)];
    return {
      scene: { values, halfLife, start: start.toNumber(), before, after },
      results: [{ name: 'years', label: 'Half-life', kind: 'time', value: halfLife, unit: 'year' }],
      sentence: `From ${format.money(before, 0)}, the value halves in about ${format.span(width, 'year')}.`,
      slots: {
        before: format.number(before, 0),
        half: format.number(0.5),
        equals: equals(0, before, after),
        after: format.number(after, 0),
        from: format.number(from),
        width: format.number(width),
        to: format.number(from.plus(width)),
      },
      goal: { text: `end the bracket on ${format.sum(5000)}`, met: start.eq(1) },
    };
  },
});
