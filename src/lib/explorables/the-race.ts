import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex } from './common/formula.ts';
import { compound, simpleAt } from './common/race.ts';
import { ACCOUNT } from './common/year-ends.ts';

const [RATE, YEARS] = [new Decimal('0.6'), 15];
const { simple, passed } = simpleAt(RATE);
const step = growSum({ principal: ACCOUNT.principal, rate: RATE, periods: 1 }).interest;
const multiplier = compoundFactor({ rate: ACCOUNT.rate, periods: 1 });
const leadIn = (year: number): Decimal => (simple[year] ?? ZERO).minus(compound[year] ?? 0);

export default explorable({
  id: 'the-race',
  title: 'A race between simple and compound interest',
  prompt: 'Run the race, and watch the gap between the two balances.',
  fields: {
    year: timeField({
      label: 'Year',
      unit: 'year',
      fallback: '4',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`\text{simple: } ${slot('principal')} + ${live('step', 'interest')} \times ${live('year', 'periods')} = ${live('simple', 'interest')}`,
      tex`\text{compound: } ${slot('principal')} \times ${live('multiplier', 'rate')}^{${live('year', 'periods')}} ${sign('equals')} ${live('compound', 'rate')}`,
    ],
  },

  show({ year: given }, { format }) {
    const year = given.toNumber();
    const [lead, balance = ZERO] = [leadIn(year), compound[year]];
    const gap = format.money(lead.abs(), 0);
    return {
      scene: {
        year,
        years: YEARS,
        gap: lead.abs(),
        simple: simple.slice(0, year + 1),
        compound: compound.slice(0, year + 1),
        rates: [RATE, ACCOUNT.rate] as const,
      },
      results: [{ name: 'lead', label: 'The lead of simple interest', kind: 'money', value: lead }],
      sentence: lead.lt(0)
        ? `Compound is in front, by ${gap}.`
        : lead.gt(leadIn(year - 1))
          ? `Simple’s lead has grown to ${gap}.`
          : `Simple still leads, but the gap has shrunk to ${gap}.`,
      slots: {
        principal: format.number(ACCOUNT.principal),
        step: format.number(step),
        multiplier: format.number(multiplier),
        year: String(year),
        simple: format.number(simple[year] ?? 0),
        equals: equals(0, balance),
        compound: format.number(balance, 0),
      },
      goal: { text: 'find out who wins', met: year >= passed },
    };
  },
});
