import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ONE, ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, slot, tex } from './common/formula.ts';

const [PRINCIPAL, GOOD, CRASH, YEARS, SPENT] = [1000, 0.2, -0.4, 5, 120];

/** The balance at the start and after each year, with a withdrawal at each year's end. */
function balances(rates: readonly number[], payment: number): Decimal[] {
  const all = [new Decimal(PRINCIPAL)];
  for (const [year, rate] of rates.entries())
    all.push(futureValue({ rate, periods: 1, presentValue: all[year]?.neg(), payment }));
  return all;
}

export default explorable({
  id: 'order-of-years',
  title: 'Does the order of the years matter?',
  prompt: 'Drag the crash to another year, and watch the last bar. Then take money out, and try again.',
  fields: {
    crash: timeField({
      label: 'The year of the crash',
      unit: 'year',
      fallback: '3',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
    spending: choiceField({ label: 'Withdrawals' }, { no: 'None', yes: 'Every year' }),
  },
  formulas: {
    no: [tex`${slot('start')} \times ${live('chain', 'rate')}`, tex`= ${live('end')}`],
    yes: [
      tex`\text{year ${slot('crash')}: } ${slot('before')} \times ${live('fall', 'loss')} - ${live('spent', 'second')} ${sign('equals')} ${slot('after')}`,
    ],
  },

  show({ crash: given, spending }, { format }) {
    const crash = given.toNumber();
    const rates = counting(1, YEARS).map((year) => (year === crash ? CRASH : GOOD));
    const left = balances(rates, spending === 'yes' ? SPENT : 0);
    const [before = ZERO, after = ZERO, end = ZERO] = [left[crash - 1], left[crash], left[YEARS]];
    const multipliers = rates.map((rate) => compoundFactor({ rate, periods: 1 }));
    const sentences = {
      no: `With the crash in year ${crash}, you end with ${format.sum(end)}. The same five multipliers are used, whatever their order.`,
      yes: `With the crash in year ${crash}, you end with ${format.sum(end)}. Withdrawals that escape it: ${crash - 1} of ${YEARS}.`,
    };
    return {
      scene: { left, multipliers, crash, spending, spent: SPENT },
      results: [{ name: 'amount', label: 'Balance after five years', kind: 'money', value: end }],
      sentence: sentences[spending],
      formula: spending,
      slots: {
        start: digits(PRINCIPAL, format),
        chain: multipliers.map((multiplier) => format.number(multiplier)).join(' × '),
        end: digits(end, format),
        crash: String(crash),
        before: digits(before, format),
        fall: format.number(multipliers[crash - 1] ?? ONE),
        spent: String(SPENT),
        equals: equals(2, before, after),
        after: digits(after, format),
      },
    };
  },
});
