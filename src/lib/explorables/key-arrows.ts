import { choiceField } from '../declaration/choice-fields.ts';
import { moneyField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { bySign, digits, part, slot, tex } from './common/formula.ts';

const [PERIODS, RATE] = [3, 0.1];

export default explorable({
  id: 'key-arrows',
  title: 'Five keys, and the arrows that they stand for',
  prompt: 'Press each key to light its part of the deal. Drag an arrow across the line to flip its sign.',
  fields: {
    key: choiceField(
      { label: 'Key', fallback: 'pv' },
      { n: 'N', rate: 'I/Y', pv: 'PV', pmt: 'PMT', fv: 'FV' },
    ),
    pv: moneyField({ label: 'PV', fallback: '-1000', min: -1000, max: 1000, slider: [-1000, 1000, 500] }),
    pmt: moneyField({ label: 'PMT', fallback: '-500', min: -500, max: 500, slider: [-500, 500, 250] }),
    side: choiceField({ label: 'Whose side' }, { yours: 'Yours', bank: 'The bank’s' }),
    timing: choiceField({ label: 'Payments at' }, { end: 'End of period', begin: 'Start of period' }),
  },
  formulas: {
    main: [
      tex`${part('n', 'periods', tex`\text{N} = ${PERIODS}`)} \qquad ${part('rate', 'rate', tex`\text{I/Y} = ${slot('rate')}`)} \qquad ${part('pv', 'principal', tex`\text{PV} = ${slot('pv')}`)}`,
      tex`${part('pmt', 'deposits', tex`\text{PMT} = ${slot('pmt')}`)} \qquad ${part('fv', 'total', tex`\text{FV} = ${slot('fv')}`)}`,
    ],
  },

  show({ key, pv, pmt, side, timing }, { format }) {
    const fv = futureValue({ rate: RATE, periods: PERIODS, presentValue: pv, payment: pmt, timing });
    const said = (meaning: string, amount: Decimal, when: string): string =>
      bySign(
        amount,
        side === 'bank'
          ? `${meaning} The bank hands over ${format.sum(amount.abs())} ${when}, so it is negative.`
          : `${meaning} You hand over ${format.sum(amount.abs())} ${when}, so it is negative.`,
        `${meaning} Nothing changes hands, so it is 0.`,
        side === 'bank'
          ? `${meaning} The bank gets ${format.sum(amount)} ${when}, so it is positive.`
          : `${meaning} You get ${format.sum(amount)} ${when}, so it is positive.`,
      );
    const sentences = {
      n: `N is the number of periods. This deal runs for ${PERIODS} years, whichever side you are on.`,
      rate: 'I/Y is the interest rate for a year. It is typed in percent, as 10 and not as 0.1.',
      pv: said('PV, the present value, is the sum now.', pv, 'today'),
      pmt: said(
        'PMT is the payment.',
        pmt,
        timing === 'end' ? 'at the end of each year' : 'at the start of each year',
      ),
      fv: said('FV, the future value, is the last sum.', fv, 'at the end'),
    };
    return {
      scene: {
        key,
        bank: side === 'bank',
        periods: PERIODS,
        rate: RATE,
        pv,
        pmt,
        fv,
        begins: timing === 'begin',
      },
      results: [{ name: 'fv', label: 'FV, future value', kind: 'money', value: fv }],
      sentence: sentences[key],
      slots: {
        rate: format.number(RATE * 100),
        pv: digits(pv, format),
        pmt: digits(pmt, format),
        fv: digits(fv, format),
      },
      goal: {
        text: 'pay in today, and take out each year',
        met: side === 'yours' && pv.lt(0) && pmt.gt(0),
      },
    };
  },
});
