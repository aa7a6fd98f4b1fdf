import { timeField } from '../declaration/number-fields.ts';
import { roundTo } from '../finance/decimal.ts';
import { CAR, carValues, HALF_LIFE, KEEPS, shareAfter } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { counting, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [YEARS, HALVINGS] = [10, 3];
const values = carValues(YEARS);
const halves = yearEnds(CAR.price, -0.5, HALVINGS).map(({ amount }) => amount);
/** When each halving ends. */
const ends = counting(1, HALVINGS).map((count) => roundTo(HALF_LIFE.times(count), 1));
/** The handle stops only where a power is whole: on a year, or on the halving just after it. */
const stops = counting(1, YEARS - 1).map((year) => Number(ends.find((end) => end.floor().eq(year)) ?? year));

export default explorable({
  id: 'car-halvings',
  title: 'Halvings, end to end',
  prompt:
    'Pull the years along. Each time that the value halves, one long tile does the work of the yearly ones.',
  fields: {
    years: timeField({ label: 'Years', unit: 'year', fallback: '2', min: 1, max: YEARS }),
  },
  formulas: {
    yearly: [
      tex`${slot('price')} \times ${live('keeps', 'rate')}^{${slot('years')}} ${sign('equals')} ${live('value')}`,
    ],
    halved: [tex`${slot('price')} \times ${live('half', 'second')}^{${slot('count')}} = ${live('value')}`],
  },

  show({ years }, { format }) {
    const count = ends.filter((end) => end.lte(years)).length;
    const halved = ends[count - 1]?.eq(years) ? halves[count] : undefined;
    const value = halved ?? shareAfter(years).times(CAR.price);
    const time = format.span(years, 'year');
    return {
      scene: { values, halves, halfLife: HALF_LIFE, keeps: KEEPS, years, stops, count, value },
      results: [{ name: 'amount', label: 'Value', kind: 'money', value }],
      sentence: halved
        ? `After about ${time}, the car has had ${format.span(count, 'halving')}.`
        : `After ${time}, the car is on its way from ${format.sum(halves[count] ?? 0)} to half of that.`,
      formula: halved ? 'halved' : 'yearly',
      slots: {
        price: format.number(CAR.price),
        keeps: format.number(KEEPS),
        years: format.number(years),
        equals: value.isInteger() ? '=' : '≈',
        half: format.number(0.5),
        count: String(count),
        value: format.number(value, 0),
      },
      goal: { text: 'stop where a quarter of the price is left', met: Boolean(halved) && count === 2 },
    };
  },
});
