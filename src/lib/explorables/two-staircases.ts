import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds, yearlyChanges } from './common/year-ends.ts';

const YEARS = 16;
const { principal } = ACCOUNT;
const compound = yearEnds(principal, ACCOUNT.rate, YEARS).map(({ amount }) => amount);
const steps = yearlyChanges(principal, ACCOUNT.rate, YEARS);
const simpleAt = remembered((rate: Decimal) =>
  yearEnds(principal, rate, YEARS).map(({ simpleAmount }) => simpleAmount),
);

const [lost, won] = [live('lost', 'interest'), live('won', 'rate')];

export default explorable({
  id: 'two-staircases',
  title: 'A race between simple and compound interest',
  prompt: 'Run the race, and compare each year’s two steps below it. Then raise the simple rate.',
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
    opening: [tex`\text{simple leads by the lost ground: } ${lost}`],
    behind: [tex`\text{simple leads by } ${lost} - ${won} = ${slot('lead')}`],
    ahead: [tex`\text{compound leads by } ${won} - ${lost} = ${slot('lead')}`],
  },

  show({ year: given, rate }, { format }) {
    const year = given.toNumber();
    const simple = simpleAt(rate);
    const leads = simple.map((balance, at) => balance.minus(compound[at] ?? 0));
    const level = growSum({ principal, rate, periods: 1 }).interest;
    const passes = leads.findIndex((lead) => lead.lt(0));
    const lead = leads[year] ?? ZERO;
    // The lead only rises and then falls, so its peak so far is all the ground that compound has lost.
    const peak = Decimal.max(...leads.slice(0, year + 1));
    const stage = peak.eq(lead) ? 'opening' : year < passes ? 'behind' : 'ahead';
    // From the rounded figures, so that the subtraction is right as it is printed.
    const ground = { lost: format.number(peak, 0), won: format.number(peak.round().minus(lead.round()), 0) };
    const step = format.money(steps[year - 1] ?? 0, 0);
    return {
      scene: {
        year,
        rate,
        compoundRate: ACCOUNT.rate,
        simple,
        compound,
        steps,
        level,
        ground,
        lead,
      },
      results: [{ name: 'lead', label: 'The lead of simple interest', kind: 'money', value: lead }],
      sentence: {
        opening: `Compound’s step, ${step}, is under the line, so it loses more ground.`,
        behind: `Compound’s step, ${step}, is over the line, so it wins some ground back.`,
        ahead: `By year ${passes}, compound has won back all that it lost. From then on it is in front.`,
      }[stage],
      formula: stage,
      slots: {
        ...ground,
        lead: format.number(lead.abs(), 0),
      },
      goal: { text: 'see who wins, even with simple at 100%', met: rate.eq(1) && year === YEARS },
    };
  },
});
