import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, COMPOUND_RATE, YEARS] = [1000, 0.1, 24];
const compound = yearEnds(PRINCIPAL, COMPOUND_RATE, YEARS).map(({ amount }) => amount);
/** What each year adds, from the first. */
const steps = compound
  .slice(0, -1)
  .map((principal) => growSum({ principal, rate: COMPOUND_RATE, periods: 1 }).interest);

export default explorable({
  id: 'two-staircases',
  title: 'A race between simple and compound interest',
  prompt: 'Drag the end of the simple staircase up, and watch where the compound one passes it.',
  fields: {
    rate: rateField({ label: 'Simple rate', fallback: '16', min: 11, max: 34, slider: [11, 34, 1] }),
  },
  formulas: {
    main: [
      tex`${slot('start')} \times (1 + ${live('rate', 'rate')} \times ${live('year', 'periods')}) ${sign('equals')} ${live('simple', 'interest')}`,
      tex`${slot('start')} \times ${slot('multiplier')}^{${live('year', 'periods')}} ${sign('compoundEquals')} ${live('compound', 'interest-on-interest')}`,
    ],
  },

  show({ rate }, { format }) {
    const simple = yearEnds(PRINCIPAL, rate, YEARS).map(({ simpleAmount }) => simpleAmount);
    const step = growSum({ principal: PRINCIPAL, rate, periods: 1 }).interest;
    const outsteps = steps.findIndex((each) => each.gt(step)) + 1;
    const passes = compound.findIndex((balance, year) => balance.gt(simple[year] ?? 0));
    const [behind = ZERO, ahead = ZERO] = [simple[passes], compound[passes]];
    return {
      scene: { rate, compoundRate: COMPOUND_RATE, simple, compound, step, steps, outsteps, passes },
      results: [
        {
          name: 'passes',
          label: 'The year in which compound goes ahead',
          kind: 'count',
          value: new Decimal(passes),
        },
      ],
      sentence: `Simple adds ${format.sum(step)} every year. From year ${outsteps} the compound step is taller, and in year ${passes} compound goes ahead.`,
      slots: {
        start: digits(PRINCIPAL, format),
        rate: format.number(rate),
        multiplier: format.number(compoundFactor({ rate: COMPOUND_RATE, periods: 1 })),
        year: String(passes),
        equals: equals(2, behind),
        simple: digits(behind, format),
        compoundEquals: equals(2, ahead),
        compound: digits(ahead, format),
      },
      goal: { text: 'keep simple ahead for 20 years', met: passes > 20 },
    };
  },
});
