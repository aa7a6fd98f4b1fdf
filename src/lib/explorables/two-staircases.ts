import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { digits, equals, live, sign, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, COMPOUND_RATE, YEARS] = [1000, 0.1, 24];
const compound = yearEnds(PRINCIPAL, COMPOUND_RATE, YEARS).map(({ amount }) => amount);
/** What each year adds, from the first. */
const steps = compound
  .slice(0, -1)
  .map((principal) => growSum({ principal, rate: COMPOUND_RATE, periods: 1 }).interest);
const simpleAt = remembered((rate: Decimal) =>
  yearEnds(PRINCIPAL, rate, YEARS).map(({ simpleAmount }) => simpleAmount),
);

export default explorable({
  id: 'two-staircases',
  title: 'A race between simple and compound interest',
  prompt: 'Pull the years out to run the race. Then look at the steps alone, and raise the simple rate.',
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
    rate: rateField({ label: 'Simple rate', fallback: '20', min: 16, max: 34, slider: [16, 34, 2] }),
    shows: choiceField({ label: 'Show' }, { balances: 'Balances', steps: 'Steps alone' }),
  },
  formulas: {
    main: [
      tex`${slot('start')} \times (1 + ${live('rate', 'rate')} \times ${live('year', 'periods')}) ${sign('equals')} ${live('simple', 'interest')}`,
      tex`${slot('start')} \times ${slot('multiplier')}^{${live('year', 'periods')}} ${sign('compoundEquals')} ${live('compound', 'interest-on-interest')}`,
    ],
  },

  show({ rate, year: given, shows }, { format }) {
    const year = given.toNumber();
    const simple = simpleAt(rate);
    const step = growSum({ principal: PRINCIPAL, rate, periods: 1 }).interest;
    const passes = compound.findIndex((balance, at) => balance.gt(simple[at] ?? 0));
    const leads = simple.map((balance, at) => balance.minus(compound[at] ?? 0));
    const [added = ZERO, multiplied = ZERO, lead = ZERO] = [simple[year], compound[year], leads[year]];
    // The lead only rises and then falls, so its peak so far is all that the short steps have lost.
    const shortfall = Decimal.max(...leads.slice(0, year + 1));
    const madeUp = shortfall.minus(lead);
    const [gap, size] = [lead.abs(), steps[year - 1] ?? ZERO].map((value) => format.sum(value));
    return {
      scene: {
        rate,
        compoundRate: COMPOUND_RATE,
        simple,
        compound,
        step,
        steps,
        year,
        passes,
        shortfall,
        madeUp,
        shows,
      },
      results: [{ name: 'lead', label: 'The lead of simple interest', kind: 'money', value: lead }],
      sentence:
        year >= passes
          ? `Compound went ahead in year ${passes}. It now leads by ${gap}.`
          : `In year ${year}, simple adds ${format.sum(step)} and compound adds ${size}. Simple leads by ${gap}.`,
      slots: {
        start: digits(PRINCIPAL, format),
        rate: format.number(rate),
        multiplier: format.number(compoundFactor({ rate: COMPOUND_RATE, periods: 1 })),
        year: String(year),
        equals: equals(2, added),
        simple: digits(added, format),
        compoundEquals: equals(2, multiplied),
        compound: digits(multiplied, format),
      },
      goal: { text: 'stop at simple’s biggest lead', met: lead.eq(Decimal.max(...leads)) },
    };
  },
});
