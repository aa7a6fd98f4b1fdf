import { rateField } from '../declaration/rate-field.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const PRINCIPAL = 100;

/** A sum at the end of each year until it has doubled. Logarithms are too slow to work out on each redraw. */
const doublingAt = remembered((rate: Decimal) => {
  const { years, ruleOf72 } = doublingTime({ rate });
  const whole = yearEnds(PRINCIPAL, rate, years.ceil().toNumber() - 1).slice(1);
  const { simpleAmount, simpleInterest } = growSum({ principal: PRINCIPAL, rate, periods: years });
  return {
    years,
    estimate: ruleOf72.years,
    bars: [...whole, { simpleAmount, amount: new Decimal(PRINCIPAL * 2) }],
    earned: simpleInterest.round(),
  };
});

export default explorable({
  id: 'rule-error',
  title: 'Where 72 comes from',
  prompt: 'Change the rate. The bars always run until the money has doubled. Does the shape change?',
  fields: {
    rate: rateField({ label: 'Rate a year', fallback: '8', min: 0.5, max: 100, slider: [1, 100, 1] }),
  },
  formulas: {
    main: [
      tex`${live('percent', 'rate')} \times ${live('years', 'periods')} ${sign('equals')} ${live('earned', 'interest')}`,
      tex`${live('earned', 'interest')} + ${live('rest', 'interest-on-interest')} = 100`,
    ],
  },

  show({ rate }, { format }) {
    const { years, estimate, bars, earned } = doublingAt(rate);
    const rest = earned.neg().plus(PRINCIPAL);
    const [percent, time] = [format.number(rate.times(100)), upTo(2, years, format)];
    return {
      scene: { rate, years, bars, principal: PRINCIPAL, earned, rest },
      results: [
        { name: 'years', label: 'Exact doubling time', kind: 'time', value: years, unit: 'year' },
        { name: 'ruleOf72', label: 'Rule of 72', kind: 'time', value: estimate, unit: 'year' },
      ],
      sentence: `At ${percent}%, the rule of 72 says ${format.span(roundTo(estimate, 2), 'year')}. The truth is ${format.span(roundTo(years, 2), 'year')}.`,
      slots: {
        percent,
        years: time,
        equals: equals(2, years),
        earned: format.number(earned),
        rest: format.number(rest),
      },
      goal: { text: 'make the rule of 72 more than 10% out', met: years.minus(estimate).div(years).gt(0.1) },
    };
  },
});
