import { rateField } from '../declaration/rate-field.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { summariseReturns } from '../finance/returns.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, RETURNS] = [1000, [0.35, -0.2, 0.6]];
const { rows, factor, amount } = summariseReturns({ principal: PRINCIPAL, rates: RETURNS });
const multipliers = RETURNS.map((rate) => compoundFactor({ rate, periods: 1 }));

const fund = tex`${live('chain', 'principal')} = ${live('factor', 'principal')}`;

export default explorable({
  id: 'steady-path',
  title: 'Three equal tiles in place of three unequal ones',
  prompt: 'The steady line starts at the mean return. Drag its end on to the last bar.',
  fields: {
    rate: rateField({ label: 'Steady return', fallback: '25', min: 10, max: 27, slider: [10, 27, 1] }),
  },
  formulas: {
    trying: [fund, tex`${live('multiplier', 'rate')}^3 ${sign('equals')} ${slot('steady')}`],
    found: [fund, tex`${live('factor', 'principal')}^{1/3} = ${live('multiplier', 'rate')}`],
  },

  show({ rate }, { format }) {
    const steady = growSum({ principal: PRINCIPAL, rate, periods: RETURNS.length });
    const multiplier = compoundFactor({ rate, periods: 1 });
    const [percent, miss] = [format.rate(rate), steady.amount.minus(amount)];
    return {
      scene: {
        bars: [PRINCIPAL, ...rows.map(({ balance }) => balance)],
        steady: yearEnds(PRINCIPAL, rate, RETURNS.length).map((year) => year.amount),
        multipliers,
        multiplier,
        rate,
      },
      results: [{ name: 'amount', label: 'The steady line ends at', kind: 'money', value: steady.amount }],
      sentence: bySign(
        miss,
        `A steady ${percent} ends about ${format.money(miss.abs(), 0)} below the fund.`,
        `A steady ${percent} ends exactly where the fund does.`,
        `A steady ${percent} ends about ${format.money(miss, 0)} above the fund.`,
      ),
      formula: miss.isZero() ? 'found' : 'trying',
      slots: {
        chain: multipliers.map((each) => format.number(each)).join(' × '),
        factor: format.number(factor),
        multiplier: format.number(multiplier),
        equals: equals(3, steady.factor),
        steady: upTo(3, steady.factor, format),
      },
      goal: { text: 'end where the fund does', met: miss.isZero() },
    };
  },
});
