import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { live, tex } from './common/formula.ts';
import { compound, RACE_YEARS, simpleAt } from './common/race.ts';
import { ACCOUNT, yearlyChanges } from './common/year-ends.ts';

const { principal } = ACCOUNT;
const steps = yearlyChanges(principal, ACCOUNT.rate, RACE_YEARS);

export default explorable({
  id: 'two-staircases',
  title: 'What each year of the race adds',
  prompt: 'Raise the simple rate. Can you put its line out of compound’s reach?',
  fields: {
    rate: rateField({ label: 'Simple rate', fallback: '60', min: 60, max: 100, slider: [60, 100, 5] }),
  },
  formulas: {
    main: [tex`${live('won', 'rate')} \text{ won back} > ${live('lost', 'interest')} \text{ lost}`],
  },

  show({ rate }, { format }) {
    const { simple, passed } = simpleAt(rate);
    const level = growSum({ principal, rate, periods: 1 }).interest;
    const behind = steps.findIndex((step) => step.gt(level));
    const lead = (year: number): Decimal => (simple[year] ?? ZERO).minus(compound[year] ?? 0);
    const [lost, won] = [lead(behind), lead(behind).minus(lead(passed))];
    return {
      scene: { years: RACE_YEARS, rate, steps, level, passed },
      results: [
        {
          name: 'year',
          label: 'Compound leads from',
          kind: 'time',
          unit: 'year',
          value: new Decimal(passed),
        },
        { name: 'lost', label: 'The widest gap', kind: 'money', value: lost },
      ],
      sentence: `Against ${format.rate(rate)}, compound’s step passes the line in year ${behind + 1}. By year ${passed}, it has won back all that it lost.`,
      slots: { lost: format.number(lost, 0), won: format.number(won, 0) },
      goal: { text: 'make compound wait until year 14', met: passed === 14 },
    };
  },
});
