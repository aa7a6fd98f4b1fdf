import { rateField } from '../declaration/rate-field.ts';
import { summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';

const yearly = (label: string, fallback: string) =>
  rateField({ label, fallback, min: -60, max: 100, slider: [-60, 100, 10] });

export default explorable({
  id: 'mean-and-swing',
  title: 'Two returns are a mean and a swing',
  prompt: 'Drag either year along the line. The mean stays half-way between them.',
  fields: { first: yearly('Year 1', '-20'), second: yearly('Year 2', '80') },
  formulas: {
    main: [
      tex`${live('mean')} - ${live('swing', 'rate')} = ${slot('low')}`,
      tex`${live('mean')} + ${live('swing', 'rate')} = ${slot('high')}`,
    ],
  },

  show({ first, second }, { format }) {
    const mean = summariseReturns({ rates: [first, second] }).meanRate;
    const swing = first.minus(mean).abs();
    return {
      scene: { first, second, mean, swing },
      results: [
        { name: 'mean', label: 'Mean return', kind: 'rate', value: mean },
        { name: 'swing', label: 'Swing', kind: 'rate', value: swing },
      ],
      sentence: swing.isZero()
        ? 'The two years are the same, so there is no swing.'
        : 'One year is a swing below the mean, and the other is a swing above it.',
      slots: {
        mean: format.rate(mean),
        swing: format.rate(swing),
        low: format.rate(mean.minus(swing)),
        high: format.rate(mean.plus(swing)),
      },
      goal: { text: 'make the mean 10% and the swing 30%', met: mean.eq(0.1) && swing.eq(0.3) },
    };
  },
});
