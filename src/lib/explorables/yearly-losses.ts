import { timeField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { CAR, carValues, KEEPS } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, slot, tex } from './common/formula.ts';
import { yearEnds, yearlyChanges } from './common/year-ends.ts';

const YEARS = 5;
const values = carValues(YEARS);
const changes = yearlyChanges(CAR.price, CAR.rate, YEARS);

export default explorable({
  id: 'yearly-losses',
  title: 'Losing a fifth of what is left',
  prompt: 'Pull the years to the right. Each year cuts the car’s value into fifths, and takes one away.',
  fields: {
    year: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '1',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${slot('one')} - ${live('lost', 'loss')} = ${live('multiplier', 'rate')}`,
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} = ${live('end')}`,
    ],
  },

  show({ year }, { format }) {
    const count = year.toNumber();
    const [before = ZERO, value = ZERO, change = ZERO] = [
      values[count - 1],
      values[count],
      changes[count - 1],
    ];
    const straight = yearEnds(CAR.price, CAR.rate, count).map(({ simpleAmount }) => simpleAmount);
    return {
      scene: { values: values.slice(0, count + 1), changes, multiplier: KEEPS, straight, years: YEARS },
      results: [{ name: 'amount', label: 'Value', kind: 'money', value }],
      sentence: `Year ${count} starts with ${format.sum(before)}, and loses a fifth of that: ${format.sum(change.abs())}.`,
      slots: {
        one: '1',
        lost: format.number(CAR.rate.abs()),
        start: digits(CAR.price, format),
        multiplier: format.number(KEEPS),
        count: String(count),
        end: digits(value, format),
      },
    };
  },
});
