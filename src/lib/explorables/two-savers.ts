import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, live, slot, tex } from './common/formula.ts';

const DEPOSIT = 1000;
/** Ages: when the early saver starts, when the late one does, and when they compare. */
const [START, LATE, END] = [20, 30, 60];

/** A saver's balance at an age, after a deposit at the end of each year from `from` to `to`. */
function balance(rate: Decimal, from: number, to: number, age: number): Decimal {
  const saved = futureValue({ rate, periods: Math.max(0, Math.min(age, to) - from), payment: -DEPOSIT });
  return growSum({ principal: saved, rate, periods: Math.max(0, age - to) }).amount;
}

const annuity = (count: string): string =>
  tex`${slot('deposit')} \times \frac{${live('multiplier', 'rate')}^{${count}} - 1}{${live('rate', 'rate')}}`;

export default explorable({
  id: 'two-savers',
  title: 'The early saver and the late saver',
  prompt:
    'Drag the age at which the early saver stops. The handle at the end of the dashed line changes the rate.',
  fields: {
    rate: rateField({ label: 'Rate a year', fallback: '7', min: 0, max: 50, slider: [3, 8, 0.5] }),
    stop: timeField({
      label: 'Age at which the early saver stops',
      unit: 'year',
      fallback: '30',
      whole: true,
      min: 21,
      max: 35,
      slider: [21, 35, 1],
    }),
  },
  formulas: {
    main: [
      tex`${annuity(live('count', 'periods'))} \times ${live('multiplier', 'rate')}^{${live('wait', 'periods')}} \approx ${live('early', 'deposits')}`,
      tex`${annuity(String(END - LATE))} \approx ${live('late', 'second')}`,
    ],
    flat: [
      tex`${slot('deposit')} \times ${live('count', 'periods')} = ${live('early', 'deposits')}`,
      tex`${slot('deposit')} \times ${END - LATE} = ${live('late', 'second')}`,
    ],
  },

  show({ rate, stop: given }, { format }) {
    const stop = given.toNumber();
    const earlyEnd = (stopsAt: number): Decimal => balance(rate, START, stopsAt, END);
    const [early, late] = [earlyEnd(stop), balance(rate, LATE, END, END)];
    // Every other year is enough to draw a curve, with the year of stopping for its corner.
    const ages = counting(START, END).filter((age) => age % 2 === 0 || age === stop);
    const [deposits, percent, lead] = [
      format.span(stop - START, 'deposit'),
      format.rate(rate),
      format.money(early.minus(late).abs(), 0),
    ];
    return {
      scene: {
        rate,
        stop,
        early,
        late,
        paths: ages.map((age) => ({
          age,
          early: balance(rate, START, stop, age),
          late: balance(rate, LATE, END, age),
        })),
      },
      results: [
        { name: 'early', label: `Early saver at ${END}`, kind: 'money', value: early },
        { name: 'late', label: `Late saver at ${END}`, kind: 'money', value: late },
      ],
      sentence: early.gt(late)
        ? `At ${percent}, with ${deposits} against 30, the early saver ends about ${lead} ahead.`
        : `At ${percent}, with ${deposits} against 30, the early saver ends about ${lead} behind.`,
      formula: rate.isZero() ? 'flat' : 'main',
      slots: {
        deposit: digits(DEPOSIT, format),
        multiplier: format.number(compoundFactor({ rate, periods: 1 })),
        rate: format.number(rate),
        count: String(stop - START),
        wait: String(END - stop),
        early: format.number(early, 0),
        late: format.number(late, 0),
      },
      goal: { text: 'win with the fewest deposits', met: early.gt(late) && earlyEnd(stop - 1).lte(late) },
    };
  },
});
