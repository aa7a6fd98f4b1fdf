import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, live, slot, tex } from './common/formula.ts';
import { compound, RACE_YEARS, simpleAt } from './common/race.ts';
import { ACCOUNT } from './common/year-ends.ts';

const { principal } = ACCOUNT;
const multiplier = compoundFactor({ rate: ACCOUNT.rate, periods: 1 });
/** Simple rates from 100%, each twice the last. */
const DOUBLINGS = counting(0, 9).map((times) => new Decimal(2).pow(times));
export const PERCENTS = DOUBLINGS.map((rate) => rate.times(100).toNumber());
const HOLD_OUT = 50;
const doublesIn = compound.findIndex((balance) => balance.gte(principal.times(2)));

export default explorable({
  id: 'never-caught',
  title: 'No simple rate stays ahead',
  prompt: 'Double the simple rate, again and again. How much longer does it stay ahead?',
  fields: {
    rate: rateField({
      label: 'Simple rate',
      fallback: '100',
      min: 100,
      max: 51_200,
      slider: [100, 51_200, 100],
    }),
  },
  formulas: {
    main: [
      tex`${slot('principal')} + ${live('step', 'interest')} \times ${live('year', 'periods')} = ${live('simple', 'interest')}`,
      tex`${slot('principal')} \times ${live('multiplier', 'rate')}^{${live('year', 'periods')}} \approx ${live('compound', 'rate')}`,
    ],
  },

  show({ rate }, { format }) {
    const { simple, passed } = simpleAt(rate);
    const earlier = DOUBLINGS.filter((lower) => lower.lt(rate)).map((lower) => simpleAt(lower));
    const caught = `At ${format.rate(rate)}, simple is caught in year ${passed}.`;
    return {
      scene: {
        rate,
        compound,
        compoundRate: ACCOUNT.rate,
        years: RACE_YEARS,
        simple,
        passed,
        earlier,
        doublesIn,
      },
      results: [
        {
          name: 'year',
          label: 'Compound leads from',
          kind: 'time',
          unit: 'year',
          value: new Decimal(passed),
        },
      ],
      sentence: rate.lt(2)
        ? caught
        : `${caught} At half that rate, it was caught in year ${simpleAt(rate.div(2)).passed}.`,
      slots: {
        principal: format.number(principal),
        step: format.number(growSum({ principal, rate, periods: 1 }).interest),
        multiplier: format.number(multiplier),
        year: String(passed),
        simple: format.number(simple[passed] ?? ZERO),
        compound: format.number(compound[passed] ?? ZERO, 0),
      },
      goal: { text: `put off the catch until after year ${HOLD_OUT}`, met: passed > HOLD_OUT },
    };
  },
});
