import { choiceField } from '../declaration/choice-fields.ts';
import type { Inputs } from '../declaration/field.ts';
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
  pv: [-3000, 3000],
  pmt: [-2000, 2000],
  fv: [-8000, 8000],
};
const held = (key: Key) => ({
  label: KEYS[key],
  fallback: inLink(key, LOAN[key]).toFixed(),
  min: LIMITS[key][0],
  max: LIMITS[key][1],
});

function inLink(key: Key, value: Decimal): Decimal {
  return key === 'rate' ? value.times(100) : value;
}

/** The value of one key that ends the deal on zero. Of two rates, it is the higher. */
function solve(key: Key, { n: periods, rate, pv, pmt, fv }: Deal): Decimal {
  const sums = { presentValue: pv, payment: pmt, futureValue: fv };
  return {
    n: () => periodCount({ rate, ...sums }),
    rate: () => Decimal.max(...periodicRates({ periods, ...sums })),
    pv: () => presentValue({ rate, periods, payment: pmt, futureValue: fv }),
    pmt: () => payment({ rate, periods, presentValue: pv, futureValue: fv }),
    fv: () => futureValue({ rate, periods, presentValue: pv, payment: pmt }),
  }[key]();
}

export default explorable({
  id: 'missing-key',
  title: 'A five-key calculator, and the deal inside it',
  prompt:
    'Drag the payments or the years to set up a deal. Then press a key, and that key alone changes to end it on zero.',
  fields: {
    find: choiceField({ label: 'Key to find' }, { none: 'None', ...KEYS }),
    n: plainField({ ...held('n'), slider: [2, 4, 1] }),
    rate: rateField(held('rate')),
    pv: moneyField(held('pv')),
    pmt: moneyField({ ...held('pmt'), slider: [-500, -350, 50] }),
    fv: moneyField(held('fv')),
  },
  formulas: { main: [tex`\text{the path ends on } ${slot('end')}`] },

  show({ find, ...typed }, { format }) {
    const answer = find === 'none' ? undefined : attempt(() => solve(find, typed));
    const shown = answer instanceof Decimal && find !== 'none' ? inLink(find, answer) : undefined;
    const fits = shown && find !== 'none' && shown.clamp(...LIMITS[find]).eq(shown);
    const running = runningTotal(fits ? { ...typed, [find]: answer } : typed);
    const end = roundTo(running.end, 0);
    const name = find === 'none' ? '' : KEYS[find];

    function sentence(): string {
      if (answer && !shown) return `No ${name} can bring this path to zero.`;
      if (shown && !fits) return `That ${name} would end on zero, but it is too far out to draw.`;
      if (!running.deal.n.isInteger())
        return 'N is not whole, so the last payment is a smaller one, and comes early.';
      if (shown) return `Only ${name} has changed, and the deal now ends on zero.`;
      return bySign(
        end,
        `You have paid ${format.sum(end.abs())} too much.`,
        'Nobody owes anything.',
        `You still owe ${format.sum(end)}.`,
      );
    }

    return {
      scene: {
        find,
        running,
        screen: shown ? `${name} ${equals(2, shown)} ${upTo(2, shown, format)}` : answer ? 'Error' : '',
        // An answer stays in its key, as on a calculator.
        kept: (fits ? { [find]: roundTo(shown, 6).toFixed() } : {}) as Inputs,
        typed: Object.fromEntries(
          (Object.keys(KEYS) as Key[]).map((key) => [key, inLink(key, LOAN[key]).toFixed()]),
        ),
      },
      results: [{ name: 'owed', label: 'The deal ends on', kind: 'money', value: running.end }],
      sentence: sentence(),
      slots: { end: signed(end, format) },
      goal: {
        text: 'find the PMT that clears it in 4 years',
        met:
          find === 'pmt' &&
          typed.n.eq(4) &&
          typed.pv.eq(LOAN.pv) &&
          typed.rate.eq(LOAN.rate) &&
          typed.fv.isZero(),
      },
    };
  },
});
