import { choiceField } from '../declaration/choice-fields.ts';
import { optional } from '../declaration/field.ts';
import { moneyField } from '../declaration/number-fields.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { live, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, RATE, YEARS, YEARS_GIVEN] = [1000, 0.1, 30, 15];
const balances = yearEnds(PRINCIPAL, RATE, YEARS).map(({ amount }) => amount);
/** Where the line lies until it is touched. */
const UNTOUCHED = 4250;
const MOST = 30_000;
const drawnAt = (year: number) => optional(moneyField({ label: `Your line at year ${year}`, max: MOST }));

export default explorable({
  id: 'guess-the-curve',
  title: 'Guess the curve',
  prompt: `Draw the rest of the line, or drag its end, to guess year ${YEARS}. Then show the curve.`,
  fields: {
    estimate: moneyField({
      label: `Your guess for year ${YEARS}`,
      fallback: '2000',
      max: MOST,
      slider: [2000, 25_000, 250],
    }),
    curve: choiceField({ label: 'The curve' }, { hidden: 'Hidden', shown: 'Show it' }),
    year18: drawnAt(18),
    year21: drawnAt(21),
    year24: drawnAt(24),
    year27: drawnAt(27),
  },
  example: { estimate: String(UNTOUCHED) },
  formulas: {
    hidden: [tex`\text{year 30} = {?}`],
    shown: [tex`\text{year 30} \approx ${live('end', 'rate')}`],
  },

  show({ estimate, curve, year18, year21, year24, year27 }, { format }) {
    const shown = curve === 'shown';
    const last = shown ? YEARS : YEARS_GIVEN;
    const { amount } = growSum({ principal: PRINCIPAL, rate: RATE, periods: last });
    const guessed = !estimate.eq(UNTOUCHED);
    const share = estimate.div(amount);
    const [guess, truth] = [format.sum(estimate), format.money(amount, 0)];
    const verdict = share.lt(0.9)
      ? `You guessed ${guess}, and the balance reaches about ${truth}. It ends well above the end of your line.`
      : share.gt(1.1)
        ? `You guessed ${guess}, and the balance reaches about ${truth}. It climbs a long way, but ends below your line.`
        : `You guessed ${guess}, and the balance reaches about ${truth}. Your line ends close to it.`;
    return {
      scene: {
        balances: balances.slice(0, last + 1),
        estimate,
        shown,
        drawn: { 18: year18, 21: year21, 24: year24, 27: year27 },
      },
      results: [
        { name: 'amount', label: `Balance after ${last} years`, kind: 'money', value: amount },
        ...(shown
          ? [
              {
                name: 'share',
                label: 'Your guess, as a share of it',
                kind: 'rate',
                value: share,
                decimals: 0,
              } as const,
            ]
          : []),
      ],
      sentence: shown
        ? guessed
          ? verdict
          : `It reaches about ${truth}, and is steeper every year.`
        : guessed
          ? `Half-way through, the balance is about ${truth}. Your line ends at ${guess}.`
          : `Half-way through, the balance is about ${truth}. Where will it end?`,
      formula: curve,
      slots: { end: format.number(amount, 0) },
      guess: shown && guessed ? { text: guess, value: estimate.toNumber() } : undefined,
    };
  },
});
