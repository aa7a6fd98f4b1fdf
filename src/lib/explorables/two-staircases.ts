import { timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { ZERO } from '../finance/decimal.ts';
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
  prompt: 'Pull the years out to run the race. Then raise the simple rate, and run it again.',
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
  },
  formulas: {
    main: [
      tex`${slot('start')} \times (1 + ${live('rate', 'rate')} \times ${live('year', 'periods')}) ${sign('equals')} ${live('simple', 'interest')}`,
      tex`${slot('start')} \times ${slot('multiplier')}^{${live('year', 'periods')}} ${sign('compoundEquals')} ${live('compound', 'interest-on-interest')}`,
    ],
  },

  show({ rate, year: given }, { format }) {
    const year = given.toNumber();
    const simple = yearEnds(PRINCIPAL, rate, YEARS).map(({ simpleAmount }) => simpleAmount);
    const step = growSum({ principal: PRINCIPAL, rate, periods: 1 }).interest;
    const passes = compound.findIndex((balance, at) => balance.gt(simple[at] ?? 0));
    const [added = ZERO, multiplied = ZERO, latest = ZERO] = [simple[year], compound[year], steps[year - 1]];
    const [gap, size] = [added.minus(multiplied).abs(), latest].map((value) => format.sum(value));
    return {
      scene: { rate, compoundRate: COMPOUND_RATE, simple, compound, step, steps, year, passes },
      results: [
        { name: 'lead', label: 'The lead of simple interest', kind: 'money', value: added.minus(multiplied) },
      ],
      sentence:
        year >= passes
          ? `Compound made up its whole shortfall in year ${passes}. It now leads by ${gap}.`
          : latest.gt(step)
            ? `The compound step, ${size}, is now the taller one. Simple still leads, but by less: ${gap}.`
            : `The compound step, ${size}, falls short of ${format.sum(step)}. Simple’s lead has grown to ${gap}.`,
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
      goal: { text: 'see the lead change hands', met: year >= passes },
    };
  },
});
