import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const PUZZLE = { principal: new Decimal(10_000), rate: 0.08, periods: 20 };
const { principal } = PUZZLE;
const yearsAt = remembered((rate: Decimal) => yearEnds(principal, rate, PUZZLE.periods));

export default explorable({
  id: 'three-parts',
  title: 'The three parts of a balance',
  prompt: 'Wind the years back, and watch the three parts. Then change the rate.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '8', min: 1, max: 9, slider: [1, 9, 1] }),
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '20',
      whole: true,
      min: 2,
      max: 20,
      slider: [2, 20, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ rate, periods }, { format }) {
    const now = growSum({ principal, rate, periods });
    const years = yearsAt(rate);
    const bars = years
      .slice(0, periods.toNumber() + 1)
      .map(({ simpleAmount, amount }) => [ZERO, principal, simpleAmount, amount]);
    return {
      scene: {
        rate,
        bars,
        parts: [principal, now.simpleInterest, now.interestOnInterest],
        isPuzzle: rate.eq(PUZZLE.rate),
      },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: now.amount }],
      sentence: `After ${format.span(periods, 'year')}, the principal has earned ${format.sum(now.simpleInterest)}. Interest on interest adds ${format.sum(now.interestOnInterest)}.`,
      slots: {
        start: digits(principal, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        count: format.count(periods),
        equals: equals(2, now.amount),
        end: digits(now.amount, format),
      },
    };
  },
});
