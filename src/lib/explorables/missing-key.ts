import { choiceField } from '../declaration/choice-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { periodCount, periodicRates } from '../finance/tvm-solvers.ts';
import { futureValue, payment, presentValue } from '../finance/tvm.ts';
import { type Key, KEYS, LOAN, runningTotal, signed } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { equals, sign, slot, tex, upTo } from './common/formula.ts';

const { n: periods, rate, pv, pmt, fv } = LOAN;
const sums = { presentValue: pv, payment: pmt, futureValue: fv };
const typed = runningTotal(LOAN);

/** The value of one key that ends the deal on zero, with the other four as they were typed. */
const SOLVERS: Record<Key, () => Decimal> = {
  n: () => periodCount({ rate, ...sums }),
  rate: () => Decimal.max(...periodicRates({ periods, ...sums })),
  pv: () => presentValue({ rate, periods, payment: pmt, futureValue: fv }),
  pmt: () => payment({ rate, periods, presentValue: pv, futureValue: fv }),
  fv: () => futureValue({ rate, periods, presentValue: pv, payment: pmt }),
};

export default explorable({
  id: 'missing-key',
  title: 'Any key can bring a deal to zero',
  prompt: 'This loan does not end on zero. Press a key, and that key alone changes to mend it.',
  fields: { find: choiceField({ label: 'Key to find' }, { none: 'None', ...KEYS }) },
  formulas: {
    none: [tex`\text{the deal ends on } ${slot('end')}`],
    found: [tex`${slot('key')} ${sign('equals')} ${slot('answer')}`],
  },

  show({ find }, { format }) {
    const answer = find === 'none' ? ZERO : SOLVERS[find]();
    const running = find === 'none' ? typed : runningTotal({ ...LOAN, [find]: answer });
    const shown = find === 'rate' ? answer.times(100) : answer;
    const sentences = {
      none: `As typed, the loan ends with ${format.sum(typed.end)} still owed.`,
      n: 'Take longer. The fourth payment is a smaller one, which is why N is not whole.',
      rate: 'Find a cheaper lender. The slopes are gentler.',
      pv: 'Borrow less. The whole path starts lower.',
      pmt: 'Pay more each year. Every payment’s arrow is longer.',
      fv: 'Pay off what is left, in one last sum.',
    };
    return {
      scene: { find, running, typed },
      results: [{ name: 'owed', label: 'The deal ends on', kind: 'money', value: running.end }],
      sentence: sentences[find],
      formula: find === 'none' ? 'none' : 'found',
      slots: {
        end: signed(typed.end, format),
        key: find === 'none' ? '' : KEYS[find],
        equals: equals(2, shown),
        answer: upTo(2, shown, format),
      },
      goal: { text: 'clear the loan by paying for longer', met: find === 'n' },
    };
  },
});
