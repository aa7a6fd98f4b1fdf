import { plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import { chainedFactor } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex, upTo } from './common/formula.ts';

const PRINCIPAL = 1000;
const factorOf = (...rates: Decimal[]): Decimal => chainedFactor({ rates });
const years = tex`\text{the two years: } ${live('tall', 'principal')} \times ${live('wide', 'interest')} = ${live('factor')}`;

export default explorable({
  id: 'mean-square',
  title: 'Any two years are a square, less a corner',
  prompt: 'The square is two steady years at the mean. Drag the strip into it. Then widen the swing.',
  fields: {
    moved: plainField({ label: 'The strip', fallback: '0', max: 10, slider: [0, 10, 1] }),
    swing: rateField({ label: 'Swing', fallback: '50', min: 0, max: 70, slider: [0, 70, 5] }),
    mean: rateField({ label: 'Mean return', fallback: '30', min: 0, max: 30, slider: [0, 30, 5] }),
  },
  formulas: {
    apart: [
      tex`\text{the two years: } ${live('tall', 'principal')} \times ${live('wide', 'interest')} = {?}`,
    ],
    moved: [
      years,
      tex`\text{square} - \text{corner: } ${part('square', 'total', tex`${slot('side')}^2`)} - ${part('hole', 'loss', tex`${slot('swing')}^2`)} = ${live('factor')}`,
    ],
  },

  show({ moved, swing, mean }, { format }) {
    const [good, bad] = [mean.plus(swing), mean.minus(swing)];
    const [side, wide, tall, factor] = [factorOf(mean), factorOf(good), factorOf(bad), factorOf(good, bad)];
    const [amount, promised] = [factor.times(PRINCIPAL), factorOf(mean, mean).times(PRINCIPAL)];
    const returns = `The years return ${format.rate(bad)} and ${format.rate(good)}.`;
    const full = (value: Decimal): string => upTo(20, value, format);
    return {
      scene: {
        moved: moved.toNumber() / 10,
        mean,
        side,
        swing,
        wide,
        tall,
        principal: PRINCIPAL,
        amount,
        promised,
        missing: promised.minus(amount),
        settled: moved.eq(10) || swing.isZero(),
      },
      results: [{ name: 'amount', label: 'After two years', kind: 'money', value: amount }],
      sentence: swing.isZero()
        ? `Both years return ${format.rate(mean)}, and there is no corner. You get the whole ${format.sum(promised)}.`
        : moved.eq(10)
          ? `${returns} Their mean promises ${format.sum(promised)}, but you get ${format.sum(amount)}.`
          : `${returns} Do they make as much as two steady years at their mean?`,
      formula: moved.eq(10) || swing.isZero() ? 'moved' : 'apart',
      slots: {
        wide: full(wide),
        tall: full(tall),
        side: full(side),
        swing: full(swing),
        factor: full(factor),
      },
      goal: { text: 'move the strip into the hole', met: moved.eq(10) },
    };
  },
});
