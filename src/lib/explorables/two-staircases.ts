import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';
import { simpleAt } from './common/race.ts';
import { ACCOUNT, yearlyChanges } from './common/year-ends.ts';

const { principal } = ACCOUNT;
const steps = yearlyChanges(principal, ACCOUNT.rate, 17);

export default explorable({
  id: 'two-staircases',
  title: 'What each year of the race adds',
  prompt: 'Raise the simple rate, and see when compound’s steps get past its line.',
  fields: {
    rate: rateField({ label: 'Simple rate', fallback: '60', min: 60, max: 120, slider: [60, 120, 20] }),
  },
  formulas: {
    main: [
      tex`\text{simple's step: } ${slot('simpleRate')} \text{ of } ${slot('principal')} = ${live('level', 'interest')}`,
      tex`\text{year } ${slot('year')}\text{'s bar: } \text{about } ${live('step', 'rate')}`,
    ],
  },

  show({ rate }, { format }) {
    const { passed } = simpleAt(rate);
    const level = growSum({ principal, rate, periods: 1 }).interest;
    const under = steps.findIndex((step) => step.gt(level));
    return {
      scene: { rate, steps, level, under, passed },
      results: [
        {
          name: 'year',
          label: 'Compound leads from',
          kind: 'time',
          unit: 'year',
          value: new Decimal(passed),
        },
      ],
      sentence: `Against ${format.rate(rate)}, compound’s step passes the line in year ${under + 1}. By year ${passed}, it has won back all that it lost.`,
      slots: {
        principal: format.number(principal),
        simpleRate: format.rate(rate),
        level: format.number(level),
        year: String(under + 1),
        step: format.number(steps[under] ?? ZERO, 0),
      },
      goal: { text: 'hold compound off until year 16', met: passed > 15 },
    };
  },
});
