import { choiceField } from '../declaration/choice-fields.ts';
import { type Inputs, optional } from '../declaration/field.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, roundTo, ZERO } from '../finance/decimal.ts';
import { attempt } from '../finance/errors.ts';
import { periodCount, periodicRates } from '../finance/tvm-solvers.ts';
import { futureValue, payment, presentValue } from '../finance/tvm.ts';
import type { Point } from '../worked/chart.ts';
import { type Deal, type Key, KEY_ORDER, KEYS, LOAN, runningTotal, signed } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, slot, tex, upTo } from './common/formula.ts';

/** What each key can hold and still be drawn. The rate is in percent. */
const LIMITS: Record<Key, Point> = {
  n: [1, 60],
  rate: [-60, 100],
  pv: [-1e7, 1e7],
  pmt: [-1e7, 1e7],
  fv: [-1e7, 1e7],
};

const inLink = (key: Key, value: Decimal): Decimal => (key === 'rate' ? value.times(100) : value);
const written = (key: Key, value: Decimal | undefined, places: number): string =>
  value ? roundTo(inLink(key, value), places).toFixed() : '';
/** An answer, to the cent where it is money that has cents. */
const answered = (key: Key, value: Decimal | undefined): string =>
  key === 'n' || key === 'rate' ? written(key, value, 2) : written(key, value, 2).replace(/\.\d$/, '$&0');
const held = (key: Key) => ({
  label: KEYS[key],
  fallback: written(key, LOAN[key], 0),
  min: LIMITS[key][0],
  max: LIMITS[key][1],
});
const isWhole = (keys: Partial<Deal>): keys is Deal => KEY_ORDER.every((key) => keys[key]);

/** The value of one key that ends the deal on zero. Of two rates, it is the higher. */
function solve(key: Key, { n: periods, rate, pv, pmt, fv }: Deal): Decimal {
  const sums = { presentValue: pv, payment: pmt, futureValue: fv };
  return {
    // A kept answer has six decimals, so a whole N comes back only nearly whole.
    n: () => roundTo(periodCount({ rate, ...sums }), 4),
    rate: () => roundTo(Decimal.max(...periodicRates({ periods, ...sums })), 8),
    pv: () => presentValue({ rate, periods, payment: pmt, futureValue: fv }),
    pmt: () => payment({ rate, periods, presentValue: pv, futureValue: fv }),
    fv: () => futureValue({ rate, periods, presentValue: pv, payment: pmt }),
  }[key]();
}

export default explorable({
  id: 'missing-key',
  title: 'A five-key calculator, and the deal inside it',
  prompt: 'Type in any four keys, and solve for the fifth. That key alone changes, to end the deal on zero.',
  fields: {
    solve: choiceField({ label: 'Solve for', fallback: 'none' }, { none: 'Nothing yet', ...KEYS }),
    n: optional(plainField(held('n'))),
    rate: optional(rateField(held('rate'))),
    pv: optional(moneyField(held('pv'))),
    pmt: optional(moneyField(held('pmt'))),
    fv: optional(moneyField(held('fv'))),
  },
  formulas: { main: [tex`\text{the path ends on } ${slot('end')}`] },

  show({ solve: wanted, ...typed }, { format }) {
    const key = wanted === 'none' ? undefined : wanted;
    const given = key ? { ...typed, [key]: ZERO } : typed;
    const answer = key && isWhole(given) ? attempt(() => solve(key, given)) : undefined;
    const found = key && answer instanceof Decimal ? inLink(key, answer) : undefined;
    const solved = key && found?.clamp(...LIMITS[key]).eq(found) ? key : undefined;
    const keys: Partial<Deal> = solved ? { ...typed, [solved]: answer } : typed;
    const running = isWhole(keys) ? runningTotal(keys) : undefined;
    const missing = KEY_ORDER.filter((each) => !keys[each]);
    const end = running && roundTo(running.end, 0);

    function sentence(): string {
      const [empty, another] = missing;
      if (another) return 'Only one key can be missing. Type the other four.';
      if (empty)
        return `${KEYS[empty]} needs a number from ${LIMITS[empty].map((limit) => format.number(limit)).join(' to ')}. Type one, or solve for it.`;
      if (!key)
        return bySign(
          end ?? ZERO,
          `The path ends below the line, so you are owed ${format.sum(end?.abs() ?? 0)}.`,
          'Nobody owes anything.',
          `The path ends above the line, so you owe ${format.sum(end ?? 0)}.`,
        );
      const name = KEYS[key];
      if (!found) return `Error. No ${name} can bring this path to zero. Check the signs and the sizes.`;
      const value =
        key === 'n' || key === 'rate'
          ? upTo(2, roundTo(found, 2), format)
          : digits(roundTo(found, 2), format);
      if (!solved) return `${name} would be ${value}, which is outside this small calculator’s range.`;
      if (!keys.n?.isInteger())
        return `With ${name} at ${value}, the deal ends on zero. N is not whole, so the last payment is smaller, and comes early.`;
      if (key === 'rate' && found.lt(0))
        return 'The rate is below zero, because less money goes back than was lent.';
      if (key !== 'rate' && typed.rate?.gt(0) && typed.rate.lt(0.01))
        return `${name} is ${value}, at a rate of only ${format.rate(typed.rate)}. I/Y is in percent: for ${format.rate(typed.rate.times(100))}, type ${format.number(typed.rate.times(10_000))}.`;
      return `With ${name} at ${value}, the deal ends on zero.`;
    }

    const isLoan = KEY_ORDER.every((each) => each === 'pmt' || keys[each]?.eq(LOAN[each]));
    // A key that could not be solved hides its old number, which would pass for the answer.
    const failed = answer && !solved ? key : undefined;
    function inBox(each: Key): string {
      if (each === failed) return '';
      // A kept answer goes on showing as it first did. A typed rate such as 4.3125 must not pass for one.
      const places = inLink(each, keys[each] ?? ZERO).decimalPlaces();
      const isAnswer = each === solved || places > (each === 'rate' ? 4 : 3);
      return isAnswer ? answered(each, keys[each]) : written(each, keys[each], 6);
    }
    const shown: Inputs = Object.fromEntries(KEY_ORDER.map((each) => [each, inBox(each)]));
    // An answer stays in its key, as on a calculator.
    const kept: Inputs = solved ? { [solved]: written(solved, keys[solved], 6) } : {};
    return {
      scene: { solved, failed, running, shown, kept, missing },
      results: [
        running
          ? { name: 'owed', label: 'The deal ends on', kind: 'money', value: solved ? ZERO : running.end }
          : {
              name: 'empty',
              label: 'Keys with no number',
              kind: 'count',
              value: new Decimal(missing.length),
            },
      ],
      sentence: sentence(),
      slots: { end: end && !failed ? signed(end, format) : '?' },
      goal: { text: 'clear the loan with three payments', met: isLoan && Boolean(end?.isZero()) },
    };
  },
});
