import { rateField } from '../declaration/rate-field.ts';
import type { Decimal, Numeric } from '../finance/decimal.ts';
import { chainedFactor, summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { bySign, live, slot, tex, upTo } from './common/formula.ts';

const RETURNS = [0.8, -0.2] as const;
const multiplierOf = (rate: Numeric): Decimal => chainedFactor({ rates: [rate] });
const { factor, meanRate } = summariseReturns({ rates: RETURNS });
const [wide, tall] = [multiplierOf(RETURNS[0]), multiplierOf(RETURNS[1])];
const meanSide = multiplierOf(meanRate);

const fund = tex`\text{the fund: } ${slot('wide')} \times ${slot('tall')} = ${live('factor', 'principal')}`;
const square = tex`\text{the square: } ${live('side', 'rate')} \times ${live('side', 'rate')} = ${slot('square')}`;

export default explorable({
  id: 'same-area',
  title: 'The whole square with the same area',
  prompt: 'Shrink the square. What you trim off is poured into the missing corner.',
  fields: {
    rate: rateField({ label: 'Steady return', fallback: '30', min: 18, max: 30, slider: [18, 30, 1] }),
  },
  formulas: {
    trying: [fund, square],
    found: [
      fund,
      square,
      tex`\text{its side: } \sqrt{${live('factor', 'principal')}} = ${live('factor', 'principal')}^{1/2} = ${live('side', 'rate')}`,
    ],
  },

  show({ rate }, { format }) {
    const side = multiplierOf(rate);
    const area = chainedFactor({ rates: [rate, rate] });
    const percent = format.rate(rate);
    const over = area.minus(factor);
    return {
      scene: {
        side,
        meanSide,
        kept: tall,
        rate,
        trimmed: meanSide.minus(side).times(tall).times(2),
        hole: side.minus(tall).pow(2),
      },
      results: [{ name: 'factor', label: 'Two steady years', kind: 'factor', value: area }],
      sentence: bySign(
        over,
        `The corner overflows. A steady ${percent} makes less than the fund did.`,
        `The trimmings just fill what is left of the corner. A steady ${percent} makes exactly what the fund did.`,
        `There is still a hole. A steady ${percent} makes more than the fund did.`,
      ),
      formula: over.isZero() ? 'found' : 'trying',
      slots: {
        wide: format.number(wide),
        tall: format.number(tall),
        factor: format.number(factor),
        side: upTo(20, side, format),
        square: upTo(20, area, format),
      },
      goal: { text: 'fill the corner exactly', met: over.isZero() },
    };
  },
});
