import { timeField } from '../declaration/number-fields.ts';
import { roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { CAR, carValues, KEEPS, shareAfter } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { counting, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [YEARS, HALVINGS] = [10, 3];
const values = carValues(YEARS);
const halfLife = doublingTime({ rate: CAR.rate }).years;
const halves = yearEnds(CAR.price, -0.5, HALVINGS).map(({ amount }) => amount);
/** When each halving ends, to the nearest of the handle's stops. */
const ends = counting(1, HALVINGS).map((count) => roundTo(halfLife.times(count), 1));

export default explorable({
  id: 'car-halvings',
  title: 'Halvings, end to end',
  prompt: 'Pull the years along. Each time that the value halves, the yearly tiles join into one.',
  fields: {
    years: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '2',
      min: 0.5,
      max: YEARS,
      slider: [0.5, YEARS, 0.1],
    }),
  },
  formulas: {
    yearly: [
      tex`${slot('price')} \times ${live('keeps', 'rate')}^{${slot('years')}} ${sign('equals')} ${live('value')}`,
    ],
    both: [
      tex`${slot('price')} \times ${live('keeps', 'rate')}^{${slot('years')}} \approx ${slot('rough')}`,
      tex`${slot('price')} \times ${live('half', 'second')}^{${slot('count')}} = ${live('value')}`,
    ],
  },

  show({ years }, { format }) {
    const count = ends.filter((end) => end.lte(years)).length;
    const halved = ends[count - 1]?.eq(years) ? halves[count] : undefined;
    const byYears = shareAfter(years).times(CAR.price);
    const value = halved ?? byYears;
    const time = format.span(years, 'year');
    return {
      scene: { values, halves, halfLife, keeps: KEEPS, years, count, value },
      results: [{ name: 'amount', label: 'Value', kind: 'money', value }],
      sentence: halved
        ? `That is ${format.span(count, 'halving')}. The two lines differ a little only because ${time} is rounded.`
        : `After ${time}, the car is on its way from ${format.sum(halves[count] ?? 0)} to half of that.`,
      formula: halved ? 'both' : 'yearly',
      slots: {
        price: format.number(CAR.price),
        keeps: format.number(KEEPS),
        years: format.number(years),
        equals: value.isInteger() ? '=' : '≈',
        rough: format.number(byYears, 0),
        half: format.number(0.5),
        count: String(count),
        value: format.number(value, 0),
      },
      goal: { text: 'stop where an eighth of the price is left', met: Boolean(halved) && count === HALVINGS },
    };
  },
});
