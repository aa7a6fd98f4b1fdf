import { rateField } from '../declaration/rate-field.ts';
import { ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const PRINCIPAL = 1000;
/** Their mean is 15%, and their compound rate is exactly −10%. */
const RETURNS = [0.8, -0.7, 0.35];
const { rows, factor } = summariseReturns({ principal: PRINCIPAL, rates: RETURNS });
const multipliers = RETURNS.map((rate) => compoundFactor({ rate, periods: 1 }));

const fund = tex`\text{the fund: } ${live('chain', 'principal')} = ${live('factor', 'principal')}`;

export default explorable({
  id: 'steady-path',
  title: 'Three equal tiles in place of three unequal ones',
  prompt: 'The steady account starts at the fund’s mean return. Lower it until it ends where the fund does.',
  fields: {
    rate: rateField({ label: 'Steady return', fallback: '15', min: -20, max: 20, slider: [-20, 20, 1] }),
  },
  formulas: {
    trying: [fund, tex`\text{steady: } ${live('multiplier', 'rate')}^3 ${sign('equals')} ${slot('steady')}`],
    found: [
      fund,
      tex`\text{steady: } ${live('multiplier', 'rate')}^3 = ${slot('steady')}`,
      tex`\text{one tile: } ${live('factor', 'principal')}^{1/3} = ${live('multiplier', 'rate')}`,
    ],
  },

  show({ rate }, { format }) {
    const ends = yearEnds(PRINCIPAL, rate, RETURNS.length);
    const steady = ends.at(-1)?.factor ?? ZERO;
    const multiplier = compoundFactor({ rate, periods: 1 });
    const [percent, miss] = [format.rate(rate), steady.minus(factor)];
    return {
      scene: {
        fund: [PRINCIPAL, ...rows.map(({ balance }) => balance)],
        steady: ends.map(({ amount }) => amount),
        multipliers,
        multiplier,
        rate,
      },
      results: [{ name: 'factor', label: 'Three steady years', kind: 'factor', value: steady }],
      sentence: bySign(
        miss,
        `A steady ${percent} makes less than the fund did.`,
        `A steady ${percent} ends exactly where the fund does: ${ends.map(({ amount }) => format.number(amount, 0)).join(' → ')}.`,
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
