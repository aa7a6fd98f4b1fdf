import { rateField } from '../declaration/rate-field.ts';
import { chainedFactor, summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, tex, upTo } from './common/formula.ts';

const { factor, meanRate } = summariseReturns({ rates: [0.8, -0.2] });
const meanSide = chainedFactor({ rates: [meanRate] });
const corner = chainedFactor({ rates: [meanRate, meanRate] }).minus(factor);
const area = tex`${live('wide', 'interest')} \times ${live('tall', 'principal')} ${sign('equals')} ${live('factor')}`;

export default explorable({
  id: 'same-area',
  title: 'The square with the same area',
  prompt: 'Push the rectangle’s side in. Its area stays the same, so it grows taller.',
  fields: {
    rate: rateField({ label: 'One year’s return', fallback: '80', min: 0, max: 80, slider: [0, 80, 5] }),
  },
  formulas: {
    trying: [area],
    found: [area, tex`\sqrt{${live('factor')}} = ${live('factor')}^{1/2} = ${live('wide', 'rate')}`],
  },

  show({ rate }, { format }) {
    const wide = chainedFactor({ rates: [rate] });
    const tall = factor.div(wide);
    const other = tall.minus(1).toDecimalPlaces(3);
    const met = wide.eq(tall);
    return {
      scene: { rate, wide, tall, factor, meanRate, meanSide, corner, met },
      results: [{ name: 'other', label: 'The other year', kind: 'rate', value: tall.minus(1) }],
      sentence: met
        ? `Two steady years of ${format.rate(rate)} also multiply to ${format.number(factor)}.`
        : `Together, a year of ${format.rate(rate)} and a year of ${equals(3, tall) === '=' ? '' : 'about '}${format.rate(other)} multiply your money by ${format.number(factor)}.`,
      formula: met ? 'found' : 'trying',
      slots: {
        wide: format.number(wide),
        tall: upTo(3, tall, format),
        equals: equals(3, tall),
        factor: format.number(factor),
      },
      goal: { text: 'make the two years equal', met },
    };
  },
});
