import { choiceField } from '../declaration/choice-fields.ts';
import { compoundFactor } from '../finance/growth.ts';
import { futureValue } from '../finance/tvm.ts';
import { KEYS, PUZZLE } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const { n, rate, pv, pmt } = PUZZLE;

export default explorable({
  id: 'meet-the-keys',
  title: 'A financial calculator, and its five keys',
  prompt: 'Press each key, to see which part of the story it holds. The last one works out the answer.',
  fields: { key: choiceField({ label: 'Key', fallback: 'n' }, KEYS) },
  holdsBack: true,
  formulas: {
    main: [
      tex`\text{you expect } ${live('pv', 'principal')} \times ${live('rate', 'rate')}^{${live('n', 'periods')}} = ${live('fv')}`,
    ],
  },

  show({ key }, { format }) {
    const fv = futureValue({ rate, periods: n, presentValue: pv, payment: pmt });
    const balances = yearEnds(pv, rate, n).map(({ amount }) => amount);
    const multiplier = format.number(compoundFactor({ rate, periods: 1 }));
    const met = key === 'fv';
    const held = {
      n: format.number(n),
      rate: format.number(rate * 100),
      pv: format.number(pv),
      pmt: format.number(pmt),
      fv: met ? digits(fv, format) : '?',
    };
    return {
      scene: { key, held, balances, multiplier },
      results: [{ name: 'fv', label: 'FV', kind: 'money', value: fv }],
      sentence: {
        n: 'N is the number of periods. Here they are years.',
        rate: 'I/Y, or interest per year, is the rate in percent.',
        pv: 'PV, the present value, is the sum today.',
        pmt: 'PMT is a payment made in every period. This story has none.',
        fv: 'FV, the future value, is a last sum, at the end. It is the size that you expect, but the display has a minus.',
      }[key],
      slots: { n: held.n, rate: multiplier, pv: held.pv, fv: met ? digits(fv.abs(), format) : '?' },
      goal: { text: 'get the answer out of it', met },
    };
  },
});
