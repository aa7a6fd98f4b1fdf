import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { bySign, counting, digits, live, slot, tex } from './common/formula.ts';
import { DEPOSIT, END, START, worth } from './common/savers.ts';

/** In percent. */
const [USUAL_RATE, RATE_STEP] = [7, 0.5];

const earlyWins = (rate: Decimal, stop: number): boolean =>
  worth(rate, START, stop).gt(worth(rate, stop, END));

export default explorable({
  id: 'two-savers',
  title: 'The early saver and the late saver',
  prompt: 'Drag the age at which one saver stops and the other starts. Then change the rate.',
  fields: {
    rate: rateField({
      label: 'Rate a year',
      fallback: String(USUAL_RATE),
      min: 0,
      max: 50,
      slider: [4, 8, RATE_STEP],
    }),
    stop: timeField({
      label: 'Age at which the early saver stops',
      unit: 'year',
      fallback: '30',
      whole: true,
      min: 21,
      max: 55,
      slider: [25, 45, 1],
    }),
  },
  formulas: {
    main: [
      tex`\text{early: } ${slot('saved')} \times ${live('multiplier', 'rate')}^{${slot('rest')}} \approx ${live('early', 'deposits')}`,
      tex`\text{late: } ${slot('deposit')} \times \frac{${live('multiplier', 'rate')}^{${slot('rest')}} - 1}{${live('rate', 'rate')}} \approx ${live('late', 'second')}`,
    ],
    flat: [
      tex`${slot('deposit')} \times ${slot('count')} = ${live('early', 'deposits')}`,
      tex`${slot('deposit')} \times ${slot('rest')} = ${live('late', 'second')}`,
    ],
  },

  show({ rate, stop: given }, { format }) {
    const stop = given.toNumber();
    const [early, late] = [worth(rate, START, stop), worth(rate, stop, END)];
    const [deposits, percent, lead] = [
      format.span(stop - START, 'deposit'),
      format.rate(rate),
      format.money(early.round().minus(late.round()).abs(), 0),
    ];
    const bars = counting(START + 1, END).map((age) => ({
      age,
      value: compoundFactor({ rate, periods: END - age }).times(DEPOSIT),
    }));
    const nextRate = rate.plus(RATE_STEP / 100);
    const met = stop === 30 && early.lt(late) && earlyWins(nextRate, stop);
    const behind = `At ${percent}, with ${deposits} against ${END - stop}, the early saver ends about ${lead} behind.`;
    return {
      scene: { rate, stop, early, late, bars, deposit: DEPOSIT },
      results: [
        { name: 'early', label: `Early saver at ${END}`, kind: 'money', value: early },
        { name: 'late', label: `Late saver at ${END}`, kind: 'money', value: late },
      ],
      sentence: bySign(
        early.minus(late),
        met ? `${behind} They tie between ${percent} and ${format.rate(nextRate)}.` : behind,
        `At ${percent}, with ${deposits} each, the two savers end level.`,
        `At ${percent}, with ${deposits} against ${END - stop}, the early saver ends about ${lead} ahead.`,
      ),
      formula: rate.isZero() ? 'flat' : 'main',
      slots: {
        deposit: digits(DEPOSIT, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        rate: format.number(rate),
        saved: digits(futureValue({ rate, periods: stop - START, payment: -DEPOSIT }), format),
        count: String(stop - START),
        rest: String(END - stop),
        early: format.number(early, 0),
        late: format.number(late, 0),
      },
      goal: { text: 'with the age at 30, let the late saver only just win', met },
    };
  },
});
