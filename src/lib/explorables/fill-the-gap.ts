import { moneyField } from '../declaration/number-fields.ts';
import { compoundFactor, periodsToReach } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const RATE = 0.2;
const multiplier = compoundFactor({ rate: RATE, periods: 1 });

export default explorable({
  id: 'fill-the-gap',
  title: 'How many tiles fill the gap?',
  prompt: 'Drag the start and the target. The tiles between them are the years that it takes.',
  fields: {
    principal: moneyField({
      label: 'Start',
      fallback: '1400',
      min: 1000,
      max: 2000,
      slider: [1000, 2000, 100],
    }),
    amount: moneyField({
      label: 'Target',
      fallback: '2100',
      min: 2100,
      max: 4000,
      slider: [2100, 4000, 100],
    }),
  },
  formulas: {
    main: [
      tex`${live('target')} \div ${live('start', 'principal')} ${sign('equals')} ${live('factor', 'second')}`,
      tex`\ln ${live('factor', 'second')} \div \ln ${live('multiplier', 'rate')} \approx ${live('count', 'periods')}`,
    ],
  },

  show({ principal, amount }, { format }) {
    const periods = periodsToReach({ rate: RATE, start: principal, end: amount });
    const factor = amount.div(principal);
    const met = factor.eq(1.5) && !principal.eq(1400);
    const time = format.number(periods, 2);
    return {
      scene: {
        principal,
        amount,
        factor,
        multiplier,
        edges: yearEnds(principal, RATE, periods.ceil().toNumber()).map((year) => year.amount),
      },
      results: [{ name: 'periods', label: 'Time needed', kind: 'time', value: periods, unit: 'year' }],
      sentence: met
        ? `Other sums, but the same factor. So the gap is just as wide, and it holds the same ${time} tiles.`
        : `The gap from ${format.sum(principal)} to ${format.sum(amount)} holds ${time} tiles, so it takes ${time} years.`,
      slots: {
        start: digits(principal, format),
        target: digits(amount, format),
        equals: equals(4, factor),
        factor: upTo(4, factor, format),
        multiplier: format.number(multiplier),
        count: time,
      },
      goal: { text: 'find another gap of 2.22 tiles', met },
    };
  },
});
