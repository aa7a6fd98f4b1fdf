import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { futureValue } from '../finance/tvm.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, live, slot, tex } from './common/formula.ts';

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
    yes: [tex`${live('untouched')} - ${live('missing', 'second')} = ${live('end')}`],
  },

  show({ crash, spending }, { format }) {
    const rates = counting(1, YEARS).map((year) => (crash.eq(year) ? CRASH : GOOD));
    const [whole, left] = [balances(rates, 0), balances(rates, spending === 'yes' ? SPENT : 0)];
    const [untouched = ZERO, end = ZERO] = [whole[YEARS], left[YEARS]];
    const multipliers = rates.map((rate) => compoundFactor({ rate, periods: 1 }));
    return {
      scene: { whole, left, multipliers, crash: crash.toNumber(), spending, spent: SPENT },
      results: [{ name: 'amount', label: 'Balance after five years', kind: 'money', value: end }],
      sentence:
        spending === 'yes'
          ? `With the crash in year ${crash}, you end with ${format.sum(end)}. What you took out would have been worth ${format.sum(untouched.minus(end))} by now.`
          : `With the crash in year ${crash}, you end with ${format.sum(end)}. The same five multipliers are used, whatever their order.`,
      formula: spending,
      slots: {
        start: digits(PRINCIPAL, format),
        chain: multipliers.map((multiplier) => format.number(multiplier)).join(' × '),
        untouched: digits(untouched, format),
        missing: digits(untouched.minus(end), format),
        end: digits(end, format),
      },
      goal: spending === 'yes' ? { text: 'find the worst year for a crash', met: crash.eq(1) } : undefined,
    };
  },
});
