import { choiceField } from '../declaration/choice-fields.ts';
import type { Slider } from '../declaration/field.ts';
import { plainField } from '../declaration/number-fields.ts';
import { compoundFactor } from '../finance/growth.ts';
import { convertRate } from '../finance/rates.ts';
import { explorable } from './common/explorable.ts';
import { counting, digits, equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { ACCOUNTS, yearOfSteps } from './common/year-of-steps.ts';

const { principal, rate } = ACCOUNTS.steep;
const QUARTERS = 4;
const TRIALS: Slider = [10, 18, 0.5];
const [least, most, stride] = TRIALS;

const bankWith = (steps: number) => ({
  year: yearOfSteps(rate, steps),
  answer: convertRate({ rate, from: steps, to: QUARTERS }).div(QUARTERS),
});
const BANKS = { yearly: bankWith(1), monthly: bankWith(12) };

/** Where the year ends at each whole percent a quarter, from 0. */
const ends = counting(0, most).map((percent) => compoundFactor({ rate: percent / 100, periods: QUARTERS }));

const [multiplier, quarters] = [live('multiplier', 'deposits'), tex`^{${QUARTERS}}`];

export default explorable({
  id: 'matching-stairs',
  title: 'A rate for a quarter that keeps pace with the bank',
  prompt: 'Drag the end of the quarterly stairs until they finish level with the bank’s.',
  fields: {
    trial: plainField({
      label: 'Rate for a quarter',
      fallback: '15',
      after: '%',
      min: least,
      max: most,
      slider: TRIALS,
    }),
    bank: choiceField({ label: 'The bank compounds' }, { yearly: 'Yearly', monthly: 'Monthly' }),
  },
  formulas: {
    trying: [tex`${slot('principal')} \times ${multiplier}${quarters} ${sign('equals')} ${slot('end')}`],
    yearly: [tex`${live('step', 'principal')}^{1/4} \approx ${multiplier}`],
    monthly: [tex`${live('step', 'principal')}^{3} = ${multiplier}`],
  },

  show({ trial, bank }, { format }) {
    const { year: theirs, answer } = BANKS[bank];
    // The nearest stop counts as a hit, and the stairs then settle on the bank's.
    const met = trial
      .minus(answer.times(100))
      .abs()
      .lte(stride / 2);
    const each = met ? answer : trial.div(100);
    const yours = yearOfSteps(each.times(QUARTERS), QUARTERS);
    const end = yours.end.total.times(principal);
    const target = theirs.end.total.times(principal);
    const miss = format.money(end.minus(target).abs());
    const words = format.rate(each, met ? 2 : undefined);
    const theirRate = rate.div(theirs.steps);
    const hits = {
      yearly: `The stairs settle on about ${words} a quarter. Four of those steps do the work of the bank’s one.`,
      monthly: `The stairs settle on about ${words} a quarter. Each step does the work of three of the bank’s.`,
    };
    return {
      scene: { yours, theirs, theirRate, ends, bank, principal, words, met, end, target },
      results: [{ name: 'rate', label: 'Your rate for a quarter', kind: 'rate', value: each }],
      sentence: met
        ? hits[bank]
        : end.gt(target)
          ? `Four steps of ${words} end ${miss} above what the bank pays.`
          : `Four steps of ${words} end ${miss} below what the bank pays.`,
      formula: met ? bank : 'trying',
      slots: {
        principal: digits(principal, format),
        multiplier: upTo(6, each.plus(1), format),
        step: format.number(theirRate.plus(1)),
        equals: equals(2, end),
        end: digits(end, format),
      },
      goal: { text: `end the year level with the ${bank} bank`, met },
    };
  },
});
