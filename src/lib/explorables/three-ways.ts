import { choiceField } from '../declaration/choice-fields.ts';
import { optional, type Slider } from '../declaration/field.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor, discountSum, growSum, growthRate, periodsToReach } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex, upTo } from './common/formula.ts';

/** Any two of these and a target decide the third. */
const plan = { principal: new Decimal(5000), rate: new Decimal('0.06'), periods: new Decimal(10) };
type Unknown = keyof typeof plan;

/** In the link's units. They grow only for a link with a larger target. */
const RANGES = { principal: [3000, 8000, 200], periods: [4, 17, 0.5], rate: [1, 11, 0.25] } as const;

const RESULTS = {
  principal: { label: 'Start needed', kind: 'money' },
  periods: { label: 'Time needed', kind: 'time', unit: 'year' },
  rate: { label: 'Rate needed', kind: 'rate' },
} as const;

/** Remembered, since they stay the same all through a drag. */
const answersFor = remembered((target: Decimal): typeof plan => {
  const ends = { start: plan.principal, end: target };
  return {
    principal: discountSum({ ...plan, amount: target }),
    periods: periodsToReach({ ...ends, rate: plan.rate }),
    rate: growthRate({ ...ends, periods: plan.periods }),
  };
});

const [start, end] = [live('principal', 'principal'), live('end')];
const [multiplier, years] = [live('multiplier', 'rate'), live('periods', 'periods')];
const toFactor = tex`${end} \div ${start} ${sign('factorEquals')} ${slot('factor')}`;

export default explorable({
  id: 'three-ways',
  title: 'Three ways to reach a target',
  prompt: 'Choose what to find. Then drag it until the curve ends on the target.',
  fields: {
    amount: moneyField({ label: 'Target', fallback: '10000', min: 5500, max: 1e6 }),
    find: choiceField({ label: 'The question' }, { principal: 'Start', periods: 'Time', rate: 'Rate' }),
    // Left out, the picture opens at the answer.
    trial: optional(plainField({ label: 'Your try', above: 0, max: 1e7 })),
  },
  example: { amount: '12000', trial: '5000' },
  holdsBack: true,
  // Forwards while the reader hunts, and then the way straight to each unknown.
  formulas: {
    trying: [tex`${start} \times ${multiplier}^{${years}} ${sign('equals')} ${end}`],
    principal: [tex`${end} \div ${multiplier}^{${years}} ${sign('equals')} ${start}`],
    periods: [toFactor, tex`\ln ${slot('factor')} \div \ln ${multiplier} \approx ${years}`],
    rate: [toFactor, tex`${slot('factor')}^{1/${years}} \approx ${multiplier}`],
  },

  show({ amount: target, find, trial }, { format }) {
    const answer = answersFor(target)[find];
    const perUnit = find === 'rate' ? 100 : 1;
    const exact = answer.toNumber() * perUnit;
    const [least, most, step] = RANGES[find];
    const times = Math.ceil(exact / most);
    const range: Slider = [Math.min(least, Math.floor(exact)) * times, most * times, step * times];
    const tried = Math.min(Math.max(trial?.toNumber() ?? exact, range[0]), range[1]);
    // The nearest stop counts as a hit.
    const met = Math.abs(tried - exact) <= range[2] / 2;
    const now = { ...plan, [find]: met ? answer : new Decimal(tried).div(perUnit) };
    const reached = met ? target : growSum(now).amount;
    const each = compoundFactor({ rate: now.rate, periods: 1 });
    const factor = target.div(now.principal);
    const words: Record<Unknown, string> = {
      principal: format.sum(now.principal),
      periods: format.span(now.periods, 'year'),
      rate: format.rate(now.rate),
    };
    const miss = format.sum(target.minus(reached).abs());
    const hits = {
      principal: `Dividing goes straight there: a start of ${words.principal}.`,
      periods: `Logarithms go straight there: ${words.periods}.`,
      rate: `A root goes straight there: ${words.rate} a year.`,
    };
    return {
      scene: { ...now, find, target, end: reached, multiplier: each, words, range, tried, met },
      results: [{ name: find, value: answer, ...RESULTS[find] }],
      sentence: met
        ? hits[find]
        : reached.lt(target)
          ? `This ends ${miss} short of the target.`
          : `This ends ${miss} above the target.`,
      formula: met ? find : 'trying',
      slots: {
        factor: upTo(4, factor, format),
        factorEquals: equals(4, factor),
        principal: digits(now.principal, format),
        multiplier: upTo(4, each, format),
        periods: upTo(2, now.periods, format),
        equals: equals(2, now.principal, reached),
        end: digits(reached, format),
      },
      goal: { text: 'end on the target', met },
    };
  },
});
