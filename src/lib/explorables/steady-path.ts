import { rateField } from '../declaration/rate-field.ts';
import { ONE } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, slot, tex, upTo } from './common/formula.ts';

const RETURNS = [1.7, -0.5, 1.5];
const { rows, factor } = summariseReturns({ rates: RETURNS });
const multipliers = RETURNS.map((rate) => compoundFactor({ rate, periods: 1 }));

const fund = tex`${live('chain', 'principal')} = ${live('factor', 'principal')}`;

export default explorable({
  id: 'steady-path',
  title: 'Three equal tiles in place of three unequal ones',
  prompt: 'The equal tiles start at the mean return. Shrink them until they end where the fund does.',
  fields: {
    rate: rateField({ label: 'Steady return', fallback: '90', min: 30, max: 90, slider: [30, 90, 5] }),
  },
  formulas: {
    trying: [fund, tex`${live('multiplier', 'rate')}^3 ${sign('equals')} ${slot('steady')}`],
    found: [
      fund,
      tex`${live('multiplier', 'rate')}^3 = ${slot('steady')}; \quad ${live('factor', 'principal')}^{1/3} = ${live('multiplier', 'rate')}`,
    ],
  },

  show({ rate }, { format }) {
    const steady = compoundFactor({ rate, periods: RETURNS.length });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const [percent, miss] = [format.rate(rate), steady.minus(factor)];
    return {
      scene: { ends: [ONE, ...rows.map((row) => row.factor)], steady, multipliers, multiplier, rate, factor },
      results: [{ name: 'factor', label: 'Three steady years', kind: 'factor', value: steady }],
      sentence: bySign(
        miss,
        `A steady ${percent} makes less than the fund did.`,
        `A steady ${percent} ends exactly where the fund does.`,
        `A steady ${percent} makes more than the fund did.`,
      ),
      formula: miss.isZero() ? 'found' : 'trying',
      slots: {
        chain: multipliers.map((each) => format.number(each)).join(' × '),
        factor: format.number(factor),
        multiplier: format.number(multiplier),
        equals: equals(3, steady),
        steady: upTo(3, steady, format),
      },
      goal: { text: 'end where the fund does', met: miss.isZero() },
    };
  },
});
