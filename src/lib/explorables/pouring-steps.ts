import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';
import { yearEnds, yearlyChanges } from './common/year-ends.ts';

const [PRINCIPAL, COMPOUND_RATE, YEARS] = [1000, 0.1, 26];
const steps = yearlyChanges(PRINCIPAL, COMPOUND_RATE, YEARS);
const balances = yearEnds(PRINCIPAL, COMPOUND_RATE, YEARS).map(({ amount }) => amount);
/** How far simple interest is ahead at the end of each year. */
const leadsAt = remembered((rate: Decimal) =>
  yearEnds(PRINCIPAL, rate, YEARS).map(({ simpleAmount }, year) => simpleAmount.minus(balances[year] ?? 0)),
);

const bar = tex`\text{the newest bar: } ${slot('before')} \times ${live('multiplier', 'rate')} \approx ${slot('step')}`;

export default explorable({
  id: 'pouring-steps',
  title: 'How compound interest catches up',
  prompt:
    'Pull the years to the right. Whatever rises above the line is poured into the gaps below it. Then raise the line.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '8',
      whole: true,
      min: 6,
      max: YEARS,
      slider: [6, YEARS, 1],
    }),
    rate: rateField({ label: 'Simple rate', fallback: '30', min: 20, max: 40, slider: [20, 40, 5] }),
  },
  formulas: {
    opening: [bar, tex`\text{simple leads by about } ${live('gaps', 'interest')}`],
    behind: [
      bar,
      tex`\text{simple leads by } ${live('gaps', 'interest')} - ${live('poured', 'interest-on-interest')} \approx ${slot('lead')}`,
    ],
    ahead: [
      bar,
      tex`\text{compound leads by } ${live('poured', 'interest-on-interest')} - ${live('gaps', 'interest')} \approx ${slot('lead')}`,
    ],
  },

  show({ year: given, rate }, { format }) {
    const year = given.toNumber();
    const leads = leadsAt(rate);
    const level = growSum({ principal: PRINCIPAL, rate, periods: 1 }).interest;
    const passes = leads.findIndex((lead) => lead.lt(0));
    const lead = leads[year] ?? ZERO;
    // The lead only rises and then falls, so its peak so far is the whole of the gaps.
    const gaps = Decimal.max(...leads.slice(0, year + 1));
    const poured = gaps.minus(lead);
    const [step, simple] = [format.money(steps[year - 1] ?? 0, 0), format.sum(level)];
    return {
      scene: { steps: steps.slice(0, year), level, rate, gaps, poured },
      results: [{ name: 'lead', label: 'The lead of simple interest', kind: 'money', value: lead }],
      sentence: poured.isZero()
        ? `In year ${year}, compound earns about ${step} and simple earns ${simple}. Compound falls further behind.`
        : year < passes
          ? `In year ${year}, compound earns about ${step} and simple earns ${simple}. Compound is catching up.`
          : `The last gap is filled in year ${passes}. That is the crossing.`,
      formula: poured.isZero() ? 'opening' : year < passes ? 'behind' : 'ahead',
      slots: {
        gaps: format.number(gaps, 0),
        poured: format.number(poured, 0),
        // From the rounded figures, so that the subtraction is right as it is printed.
        lead: format.number(gaps.round().minus(poured.round()).abs(), 0),
        before: format.number(steps[year - 2] ?? 0, 2),
        multiplier: format.number(compoundFactor({ rate: COMPOUND_RATE, periods: 1 })),
        step: format.number(steps[year - 1] ?? 0, 0),
      },
      goal: { text: 'stop when the gaps are first full', met: year === passes },
    };
  },
});
