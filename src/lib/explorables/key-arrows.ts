import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { digits, part, slot, tex } from './common/formula.ts';

const [START, PAYMENT, RATE] = [1000, 500, 0.1];

export default explorable({
  id: 'key-arrows',
  title: 'Five keys, and the arrows that they stand for',
  prompt: 'Press each key to light its part of the deal. Then change sides.',
  fields: {
    key: choiceField(
      { label: 'Key', fallback: 'pv' },
      { n: 'N', rate: 'I/Y', pv: 'PV', pmt: 'PMT', fv: 'FV' },
    ),
    side: choiceField({ label: 'Whose side' }, { saver: 'The saver’s', bank: 'The bank’s' }),
    periods: timeField({
      label: 'N, the number of years',
      unit: 'year',
      fallback: '3',
      whole: true,
      min: 2,
      max: 4,
      slider: [2, 4, 1],
    }),
  },
  formulas: {
    main: [
      tex`${part('n', 'periods', tex`\text{N} = ${slot('n')}`)} \qquad ${part('rate', 'rate', tex`\text{I/Y} = ${slot('rate')}`)} \qquad ${part('pv', 'principal', tex`\text{PV} = ${slot('pv')}`)}`,
      tex`${part('pmt', 'deposits', tex`\text{PMT} = ${slot('pmt')}`)} \qquad ${part('fv', 'total', tex`\text{FV} = ${slot('fv')}`)}`,
    ],
  },

  show({ key, side, periods }, { format }) {
    const direction = side === 'saver' ? -1 : 1;
    const [pv, pmt] = [new Decimal(START * direction), new Decimal(PAYMENT * direction)];
    const fv = futureValue({ rate: RATE, periods, presentValue: pv, payment: pmt });
    const [start, payment, end] = [format.sum(START), format.sum(PAYMENT), format.sum(fv.abs())];
    const shared = {
      n: `N is the number of periods. This deal runs for ${periods} years, whichever side you are on.`,
      rate: 'I/Y is the interest rate for a year. It is typed in percent, as 10 and not as 0.1.',
    };
    const sentences = {
      saver: {
        pv: `PV, the present value, is the sum now. The saver hands over ${start}, so it is negative.`,
        pmt: `PMT is the payment in each period. The saver hands over ${payment} a year, so it is negative.`,
        fv: `FV, the future value, is the sum at the end. The saver gets ${end} back, so it is positive.`,
      },
      bank: {
        pv: `PV, the present value, is the sum now. The bank takes in ${start}, so it is positive.`,
        pmt: `PMT is the payment in each period. The bank takes in ${payment} a year, so it is positive.`,
        fv: `FV, the future value, is the sum at the end. The bank pays out ${end}, so it is negative.`,
      },
    };
    return {
      scene: { key, side, periods: periods.toNumber(), rate: RATE, pv, pmt, fv },
      results: [{ name: 'fv', label: 'FV, future value', kind: 'money', value: fv }],
      sentence: { ...shared, ...sentences[side] }[key],
      slots: {
        n: format.count(periods),
        rate: format.number(RATE * 100),
        pv: digits(pv, format),
        pmt: digits(pmt, format),
        fv: digits(fv, format),
      },
    };
  },
});
