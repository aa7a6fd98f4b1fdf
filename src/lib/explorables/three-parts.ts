import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { type Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const PUZZLE = { principal: 10_000, rate: 0.08, periods: 20 };
/** The parts of 1, year by year. Any principal is a multiple of them. */
const partsAt = remembered((rate: Decimal) => yearEnds(1, rate, PUZZLE.periods));

export default explorable({
  id: 'three-parts',
  title: 'The three parts of a balance',
  prompt: 'Set the principal, the rate and the years. The formula follows.',
  fields: {
    principal: moneyField({
      label: 'Principal',
      fallback: '10000',
      min: 2000,
      max: 10_000,
      slider: [2000, 10_000, 2000],
    }),
    rate: rateField({ label: 'Rate', fallback: '8', min: 1, max: 9, slider: [1, 9, 1] }),
    periods: timeField({
      label: 'Years',
      unit: 'year',
      fallback: '10',
      whole: true,
      min: 5,
      max: 20,
      slider: [5, 20, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('end')}`,
    ],
  },

  show({ principal, rate, periods }, { format }) {
    const now = growSum({ principal, rate, periods });
    const bars = partsAt(rate)
      .slice(0, periods.toNumber() + 1)
      .map(({ simpleAmount, amount }) => [
        ZERO,
        principal,
        simpleAmount.times(principal),
        amount.times(principal),
      ]);
    return {
      scene: { principal, rate, bars, parts: [principal, now.simpleInterest, now.interestOnInterest] },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: now.amount }],
      sentence: `After ${format.span(periods, 'year')}, the principal has earned ${format.sum(now.simpleInterest)}. The interest has earned ${format.sum(now.interestOnInterest)}.`,
      slots: {
        start: digits(principal, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        count: format.count(periods),
        equals: equals(2, now.amount),
        end: digits(now.amount, format),
      },
      goal: {
        text: 'run it to year 20, at 8%',
        met: principal.eq(PUZZLE.principal) && rate.eq(PUZZLE.rate) && periods.eq(PUZZLE.periods),
      },
    };
  },
});
