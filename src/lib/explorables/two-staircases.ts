import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, COMPOUND_RATE, YEARS, HOLD_OUT] = [1000, 0.1, 40, 35];
const compound = yearEnds(PRINCIPAL, COMPOUND_RATE, YEARS).map(({ amount }) => amount);
const simpleAt = remembered((rate: Decimal) =>
  yearEnds(PRINCIPAL, rate, YEARS).map(({ simpleAmount }) => simpleAmount),
);

export default explorable({
  id: 'two-staircases',
  title: 'A race between simple and compound interest',
  prompt: 'Drag the end of the straight staircase up, to raise the simple rate. Can you keep it in front?',
  fields: {
    rate: rateField({ label: 'Simple rate', fallback: '30', min: 20, max: 100, slider: [20, 100, 10] }),
  },
  formulas: {
    main: [
      tex`${slot('start')} \times (1 + ${live('rate', 'rate')} \times ${live('year', 'periods')}) ${sign('equals')} ${live('simple', 'interest')}`,
      tex`${slot('start')} \times ${slot('multiplier')}^{${live('year', 'periods')}} \approx ${live('compound', 'interest-on-interest')}`,
    ],
  },

  show({ rate }, { format }) {
    const simple = simpleAt(rate);
    const passes = compound.findIndex((balance, at) => balance.gt(simple[at] ?? 0));
    const [added = ZERO, multiplied = ZERO] = [simple[passes], compound[passes]];
    return {
      scene: { rate, compoundRate: COMPOUND_RATE, simple, compound, passes },
      results: [
        { name: 'passes', label: 'Compound goes ahead in year', kind: 'count', value: new Decimal(passes) },
      ],
      sentence: `At ${format.rate(rate)}, simple interest leads for ${passes - 1} years. Compound passes it in year ${passes}.`,
      slots: {
        start: digits(PRINCIPAL, format),
        rate: format.number(rate),
        multiplier: format.number(compoundFactor({ rate: COMPOUND_RATE, periods: 1 })),
        year: String(passes),
        equals: equals(2, added),
        simple: digits(added, format),
        compound: format.number(multiplied, 0),
      },
      goal: { text: `push the crossing past year ${HOLD_OUT}`, met: passes > HOLD_OUT },
    };
  },
});
