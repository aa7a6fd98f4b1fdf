import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { type Decimal, ZERO } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds, yearlyChanges } from './common/year-ends.ts';

const YEARS = 18;
const { principal } = ACCOUNT;
const compound = yearEnds(principal, ACCOUNT.rate, YEARS).map(({ amount }) => amount);
const steps = yearlyChanges(principal, ACCOUNT.rate, YEARS);
const simpleAt = remembered((rate: Decimal) =>
  yearEnds(principal, rate, YEARS).map(({ simpleAmount }) => simpleAmount),
);

export default explorable({
  id: 'two-staircases',
  title: 'A race between simple and compound interest',
  prompt: 'Run the race, and compare each year’s two steps. Then raise the simple rate.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '5',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
    rate: rateField({ label: 'Simple rate', fallback: '60', min: 40, max: 100, slider: [40, 100, 10] }),
  },
  formulas: {
    main: [
      tex`\text{simple's step: } ${slot('principal')} \times ${slot('simpleRate')} = ${live('level', 'interest')}`,
      tex`\text{compound's: year } ${slot('since')}\text{'s } ${slot('balance')} \times ${slot('compoundRate')} ${sign('equals')} ${live('step', 'rate')}`,
    ],
  },

  show({ year: given, rate }, { format }) {
    const year = given.toNumber();
    const simple = simpleAt(rate);
    const level = growSum({ principal, rate, periods: 1 }).interest;
    const [before = ZERO, step = ZERO] = [compound[year - 1], steps[year - 1]];
    const totals = [simple[year] ?? ZERO, compound[year] ?? ZERO] as const;
    const lead = totals[0].minus(totals[1]);
    const gap = format.money(totals[0].round().minus(totals[1].round()).abs(), 0);
    return {
      scene: { year, years: YEARS, rate, compoundRate: ACCOUNT.rate, totals, steps, level },
      results: [{ name: 'lead', label: 'The lead of simple interest', kind: 'money', value: lead }],
      sentence: step.lt(level)
        ? `Compound’s step is the smaller, so it slips further back. It is ${gap} behind.`
        : lead.gt(0)
          ? `Compound’s step is now the larger, so it is catching up. It is still ${gap} behind.`
          : `Compound has made up all that it lost, and is ${gap} in front.`,
      slots: {
        principal: format.number(principal),
        simpleRate: format.number(rate),
        level: format.number(level),
        since: String(year - 1),
        balance: format.number(before, 0),
        compoundRate: format.number(ACCOUNT.rate),
        equals: equals(0, before, step),
        step: format.number(step, 0),
      },
      goal: {
        text: 'find a year when the lead changes hands',
        met: year === simple.findIndex((sum, at) => compound[at]?.gt(sum)),
      },
    };
  },
});
