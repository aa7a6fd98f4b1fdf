import { choiceField } from '../declaration/choice-fields.ts';
import type { Inputs, Slider } from '../declaration/field.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { attempt } from '../finance/errors.ts';
import { periodCount, periodicRates } from '../finance/tvm-solvers.ts';
import { futureValue, payment, presentValue } from '../finance/tvm.ts';
import type { Point } from '../worked/chart.ts';
import { type Deal, type Key, KEYS, LOAN, runningTotal, signed } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, slot, tex, upTo } from './common/formula.ts';

/** What each key can hold and still be drawn. The rate is in percent. */
const LIMITS: Record<Key, Point> = {
  n: [1, 5],
  rate: [-60, 100],
  pv: [-9000, 9000],
  pmt: [-9000, 9000],
  fv: [-90_000, 90_000],
};
const PUZZLE = { n: 2, rate: 0.1, pv: 1000, pmt: 0 };

const inLink = (key: Key, value: Decimal): Decimal => (key === 'rate' ? value.times(100) : value);
const held = (key: Key, slider: Slider) => ({
  label: KEYS[key],
  fallback: inLink(key, LOAN[key]).toFixed(),
  min: LIMITS[key][0],
  max: LIMITS[key][1],
  slider,
});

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
  prompt:
    'Press a key, and drag its value. Or solve for it, and that key alone changes to end the deal on zero.',
  fields: {
    key: choiceField({ label: 'The key in use', fallback: 'pmt' }, KEYS),
    solve: choiceField({ label: 'Solve for it' }, { no: 'No', yes: 'Yes' }),
    n: plainField(held('n', [1, 5, 1])),
    rate: rateField(held('rate', [0, 30, 5])),
    pv: moneyField(held('pv', [-2000, 2000, 250])),
    pmt: moneyField(held('pmt', [-600, 600, 50])),
    fv: moneyField(held('fv', [-2000, 2000, 250])),
  },
  formulas: { main: [tex`\text{the path ends on } ${slot('end')}`] },

  show({ key, solve: solving, ...typed }, { format }) {
    const answer = solving === 'yes' ? attempt(() => solve(key, typed)) : undefined;
    const found = answer instanceof Decimal ? inLink(key, answer) : undefined;
    const fits = found?.clamp(...LIMITS[key]).eq(found) && found;
    const running = runningTotal(fits ? { ...typed, [key]: answer } : typed);
    const [end, name] = [roundTo(running.end, 0), KEYS[key]];
    const value = found ?? inLink(key, typed[key]);

    function sentence(): string {
      if (answer && !found) return `No ${name} can bring this path to zero.`;
      if (found && !fits)
        return `That ${name} is outside what this picture can draw, so the path is left as it was.`;
      if (found && !running.deal.n.isInteger())
        return 'N is not whole, so the last payment is a smaller one, and comes early.';
      if (found && key === 'rate' && found.lt(0))
        return 'The rate is below zero, because less money goes back than was lent.';
      if (found) return `With that ${name}, the deal ends on zero.`;
      return bySign(
        end,
        `You are left being owed ${format.sum(end.abs())}.`,
        'Nobody owes anything.',
        `You are left owing ${format.sum(end)}.`,
      );
    }

    const isPuzzle = Object.entries(PUZZLE).every(([each, wanted]) => typed[each as Key].eq(wanted));
    return {
      scene: {
        key,
        running,
        value: fits ? value : inLink(key, typed[key]),
        screen: answer && !found ? 'Error' : `${name} ${equals(2, value)} ${upTo(2, value, format)}`,
        // An answer stays in its key, as on a calculator.
        kept: (fits ? { [key]: roundTo(fits, 6).toFixed() } : {}) as Inputs,
        loan: Object.fromEntries(
          (Object.keys(KEYS) as Key[]).map((each) => [each, inLink(each, LOAN[each]).toFixed()]),
        ),
      },
      results: [{ name: 'owed', label: 'The deal ends on', kind: 'money', value: running.end }],
      sentence: sentence(),
      slots: { end: signed(end, format) },
      goal: {
        text: 'N 2, I/Y 10, PV +1,000, PMT 0. Then solve FV',
        met: isPuzzle && key === 'fv' && Boolean(found),
      },
    };
  },
});
