import { timeField } from '../declaration/number-fields.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { counting, live, slot, tex } from './common/formula.ts';
import { DEPOSIT, END, START, worth } from './common/savers.ts';

const [RATE, STOP] = [0.07, 30];
const balances = remembered((age: number) => ({
  early: worth(RATE, START, STOP, age),
  late: worth(RATE, STOP, END, age),
}));

export default explorable({
  id: 'savers-race',
  title: 'The late saver gives chase',
  prompt: 'Pull the age along, and compare what each account gains in a year.',
  fields: {
    age: timeField({
      label: 'Age',
      unit: 'year',
      fallback: String(STOP + 1),
      whole: true,
      min: STOP + 1,
      max: END,
      slider: [STOP + 1, END, 1],
    }),
  },
  formulas: {
    main: [
      tex`\text{early adds } ${live('early', 'deposits')} \text{ of interest}`,
      tex`\text{late adds } ${slot('interest')} + ${slot('deposit')} = ${live('late', 'second')}`,
    ],
  },

  show({ age: given }, { format }) {
    const age = given.toNumber();
    const run = counting(START, age).map((each) => balances(each));
    const [before, now] = [balances(age - 1), balances(age)];
    const [early, late] = [now.early.minus(before.early).round(), now.late.minus(before.late).round()];
    const lead = now.early.minus(now.late);
    const gap = now.early.round().minus(now.late.round());
    return {
      scene: {
        age,
        gap,
        start: START,
        early: run.map((each) => each.early),
        late: run.map((each) => each.late),
      },
      results: [{ name: 'lead', label: 'The early saver’s lead', kind: 'money', value: lead }],
      sentence: `In the year to ${age}, the late saver closes the gap by only about ${format.money(late.minus(early), 0)}. It is still about ${format.money(gap, 0)}.`,
      slots: {
        early: format.number(early),
        interest: format.number(late.minus(DEPOSIT)),
        deposit: format.number(DEPOSIT),
        late: format.number(late),
      },
    };
  },
});
