import { choiceField } from '../declaration/choice-fields.ts';
import { optional, type Slider } from '../declaration/field.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor, discountSum, growSum, growthRate, periodsToReach } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

/** Any two of these and the target decide the third. */
const KNOWN = { principal: new Decimal(5000), rate: new Decimal('0.06'), periods: new Decimal(10) };
type Unknown = keyof typeof KNOWN;

const SOLVERS: Record<Unknown, (end: Decimal) => Decimal> = {
  principal: (amount) => discountSum({ ...KNOWN, amount }),
  periods: (end) => periodsToReach({ start: KNOWN.principal, end, rate: KNOWN.rate }),
  rate: (end) => growthRate({ start: KNOWN.principal, end, periods: KNOWN.periods }),
};

/** In the link's units. They grow only for a link with a larger target. */
function rangeOf(find: Unknown, exact: number): Slider {
  const [least, most, step] = (
    { principal: [2000, 8000, 200], periods: [1, 18, 0.5], rate: [1, 11, 0.25] } as const
  )[find];
  const times = Math.ceil(exact / most);
  return [least * times, most * times, step * times];
}

const forwards = tex`${live('principal', 'principal')} \times ${live('multiplier', 'rate')}^{${live('periods', 'periods')}} ${sign('equals')} ${live('end')}`;
const toFactor = tex`${live('end')} \div ${live('principal', 'principal')} ${sign('factorEquals')} ${slot('factor')}`;

export default explorable({
  id: 'three-ways',
  title: 'One curve, read three ways',
  prompt: 'Choose what to find. Then drag it until the curve ends on the target.',
  fields: {
    amount: moneyField({ label: 'Target', fallback: '10000', min: 5500, max: 1e6 }),
    find: choiceField({ label: 'The question' }, { principal: 'Start', periods: 'Time', rate: 'Rate' }),
    // Left out, the picture opens at the answer.
    trial: optional(plainField({ label: 'Your try', above: 0, max: 1e6 })),
  },
  example: { amount: '12000', trial: '3000' },
  formulas: {
    trying: [forwards],
    principal: [
      forwards,
      tex`${live('end')} \div ${live('multiplier', 'rate')}^{${live('periods', 'periods')}} \approx ${live('principal', 'principal')}`,
    ],
    periods: [
      toFactor,
      tex`\ln ${slot('factor')} \div \ln ${live('multiplier', 'rate')} \approx ${live('periods', 'periods')}`,
    ],
    rate: [
      toFactor,
      tex`${slot('factor')}^{1/${live('periods', 'periods')}} - 1 \approx ${slot('decimal')} = ${part('multiplier', 'rate', slot('rate'))}`,
    ],
  },

  show({ amount, find, trial }, { format }) {
    const perUnit = find === 'rate' ? 100 : 1;
    const answer = SOLVERS[find](amount);
    const exact = answer.times(perUnit).toNumber();
    const range = rangeOf(find, exact);
    const tried = Math.min(trial?.toNumber() ?? exact, range[1]);
    // The nearest stop counts as a hit, and the curve then settles on the target.
    const met = Math.abs(tried - exact) <= range[2] / 2;
    const given: typeof KNOWN = { ...KNOWN, [find]: met ? answer : new Decimal(tried).div(perUnit) };
    const { principal, rate, periods } = given;
    const end = met ? amount : growSum({ principal, rate, periods }).amount;
    const factor = end.div(principal);
    const words = {
      principal: format.sum(principal),
      periods: format.span(periods, 'year'),
      rate: format.rate(rate),
    };
    const hits = {
      principal: `Near enough: the curve snaps to the exact start, ${words.principal}. Dividing finds it.`,
      periods: `Near enough: the curve snaps to the exact time, ${words.periods}. Logarithms find it.`,
      rate: `Near enough: the curve snaps to the exact rate, ${words.rate}. A root finds it.`,
    };
    const kinds = { principal: 'money', periods: 'time', rate: 'rate' } as const;
    return {
      scene: {
        find,
        target: amount,
        principal,
        rate,
        periods,
        end,
        words,
        range,
        tried,
        met,
        curve: yearEnds(principal, rate, Math.ceil(Number(periods))).map((year) => year.amount),
      },
      results: [
        {
          name: find,
          label: met ? 'The answer' : 'Your try',
          kind: kinds[find],
          value: { principal, rate, periods }[find],
          unit: find === 'periods' ? 'year' : undefined,
        },
      ],
      sentence: met
        ? hits[find]
        : end.lt(amount)
          ? `This curve ends ${format.sum(amount.minus(end))} short of the target.`
          : `This curve ends ${format.sum(end.minus(amount))} above the target.`,
      formula: met ? find : 'trying',
      slots: {
        principal: digits(principal, format),
        multiplier: upTo(6, compoundFactor({ rate, periods: 1 }), format),
        periods: upTo(2, periods, format),
        equals: equals(2, principal, end),
        end: digits(end, format),
        decimal: format.number(rate, 4),
        rate: format.rate(rate, 2),
        factorEquals: equals(4, factor),
        factor: upTo(4, factor, format),
      },
      goal: { text: 'end on the target', met },
    };
  },
});
