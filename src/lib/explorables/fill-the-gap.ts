import { moneyField, plainField } from '../declaration/number-fields.ts';
import { compoundFactor, growSum, periodsToReach } from '../finance/growth.ts';
import { logReturn } from '../finance/rates.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const RATE = 0.2;
const multiplier = compoundFactor({ rate: RATE, periods: 1 });
const width = logReturn({ rate: RATE });

export default explorable({
  id: 'fill-the-gap',
  title: 'How many tiles fill the gap?',
  prompt: 'Drag the target to widen the gap. Drag the start to slide the whole gap along.',
  fields: {
    factor: plainField({
      label: 'Target, as a multiple of the start',
      fallback: '1.5',
      min: 1.25,
      max: 2,
      slider: [1.25, 2, 0.05],
    }),
    principal: moneyField({
      label: 'Start',
      fallback: '1400',
      min: 1000,
      max: 2000,
      slider: [1000, 2000, 100],
    }),
  },
  formulas: {
    main: [
      tex`${live('target')} \div ${live('start', 'principal')} ${sign('equals')} ${live('factor', 'second')}`,
      tex`\frac{\ln ${live('factor', 'second')}}{\ln ${live('multiplier', 'rate')}} \approx \frac{${part('factor', 'second', slot('gap'))}}{${part('multiplier', 'rate', slot('width'))}} \approx ${live('count', 'periods')}`,
    ],
  },

  show({ principal, factor }, { format }) {
    const rate = factor.minus(1);
    const { amount } = growSum({ principal, rate, periods: 1 });
    const periods = periodsToReach({ rate: RATE, start: 1, end: factor });
    const [time, whole] = [format.number(periods, 2), periods.ceil()];
    return {
      scene: {
        principal,
        amount,
        factor,
        multiplier,
        edges: yearEnds(principal, RATE, whole.toNumber()).map((year) => year.amount),
      },
      results: [{ name: 'periods', label: 'Time needed', kind: 'time', value: periods, unit: 'year' }],
      sentence: `The gap holds ${time} tiles. If interest comes only at each year’s end, you must wait ${whole} whole years.`,
      slots: {
        start: digits(principal, format),
        target: digits(amount, format),
        equals: equals(2, principal, amount),
        factor: format.number(factor),
        multiplier: format.number(multiplier),
        gap: format.number(logReturn({ rate }), 5),
        width: format.number(width, 5),
        count: time,
      },
      goal: { text: 'get as near to 3 tiles as you can', met: periods.minus(3).abs().lt(0.08) },
    };
  },
});
