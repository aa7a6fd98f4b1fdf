import { moneyField } from '../declaration/number-fields.ts';
import { type Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { LOAN, runningTotal, term } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, live, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const { n, rate, pv } = LOAN;
const YEARS = n.toNumber();
const STRIDE = 25;
const grown = (sum: Decimal): Decimal[] => yearEnds(sum, rate, YEARS).map(({ amount }) => amount);
const loan = grown(pv);
const multiplier = compoundFactor({ rate, periods: 1 });

export default explorable({
  id: 'three-terms',
  title: 'What each payment saves',
  prompt:
    'Drag the first payment down. Each payment cuts a band from the debt, and the band grows as the debt would have.',
  fields: {
    pmt: moneyField({
      label: 'Each payment',
      fallback: '-400',
      min: -525,
      max: 0,
      slider: [-525, 0, STRIDE],
    }),
  },
  formulas: {
    main: [
      tex`\text{grown PV} + \text{grown payments} + \text{FV} = 0`,
      tex`${live('pv', 'principal')}${live('pmt', 'deposits')}${live('fv')} = 0`,
    ],
  },

  show({ pmt }, { format }) {
    const [payment, unfinished] = [pmt.abs(), { ...LOAN, pmt }];
    const { end } = runningTotal(unfinished);
    const [whole = ZERO, fv] = [loan[YEARS], end.neg()];
    return {
      scene: {
        loan,
        payment,
        grown: grown(payment),
        multiplier,
        running: runningTotal({ ...unfinished, fv }),
      },
      results: [{ name: 'fv', label: 'FV, future value', kind: 'money', value: fv }],
      sentence: payment.isZero()
        ? `With no payments, the debt grows to ${format.sum(whole)}.`
        : bySign(
            end,
            `You have overpaid, so FV is ${format.sum(end.abs())} that comes back to you.`,
            'The grown payments cancel the grown loan.',
            `The grown payments cancel part of the grown loan. FV pays off the other ${format.sum(end)}.`,
          ),
      slots: {
        pv: format.number(whole),
        pmt: term(end.round().minus(whole), format),
        fv: term(fv.round(), format),
      },
      goal: { text: 'bring FV as near to zero as you can', met: end.abs().lt(STRIDE) },
    };
  },
});
