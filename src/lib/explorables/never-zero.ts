import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { CAR, carValues, HALF_LIFE, KEEPS } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';

const [YEARS, IN_VIEW, SCRAP] = [25, 5, 100];
const values = carValues(YEARS + IN_VIEW - 1);

export default explorable({
  id: 'never-zero',
  title: 'Decay under a magnifier',
  prompt: 'Slide the magnifier along the years, and look for a bar with no height.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '0',
      whole: true,
      max: YEARS,
      slider: [0, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
    start: [tex`\text{new: } ${live('start', 'principal')}`],
  },

  show({ year }, { format }) {
    const at = year.toNumber();
    const value = values[at] ?? ZERO;
    return {
      scene: {
        values,
        year: at,
        inView: values.slice(at, at + IN_VIEW),
        multiplier: KEEPS,
        halfLife: HALF_LIFE,
        half: value.div(2),
        zoom: new Decimal(CAR.price).div(value),
      },
      results: [{ name: 'amount', label: 'Value', kind: 'money', value }],
      sentence: at
        ? `At year ${at}, the car is worth ${format.sum(value)}.`
        : 'These are the first years, not yet magnified.',
      formula: at ? 'main' : 'start',
      slots: {
        start: digits(CAR.price, format),
        multiplier: format.number(KEEPS),
        count: String(at),
        equals: equals(2, value),
        end: digits(value, format),
      },
      goal: { text: `bring the first magnified bar under ${format.sum(SCRAP)}`, met: value.lt(SCRAP) },
    };
  },
});
