import { choiceField } from '../declaration/choice-fields.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { type Decimal, roundTo, ZERO } from '../finance/decimal.ts';
import { compoundFactor, growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, equals, live, sign, slot, tex, upTo } from './common/formula.ts';
import { stopsWith } from './common/stops.ts';
import { yearEnds } from './common/year-ends.ts';

const [PRINCIPAL, HALF, STRIDE] = [1000, 15, 3];
const RATES = { compound: 0.1, simple: 0.2 };
const BALANCES = {
  compound: yearEnds(PRINCIPAL, RATES.compound, HALF * 2).map(({ amount }) => roundTo(amount, 2)),
  simple: yearEnds(PRINCIPAL, RATES.simple, HALF * 2).map(({ simpleAmount }) => simpleAmount),
};
/** One year's tile, or one year's step. */
const YEARLY = {
  compound: compoundFactor({ rate: RATES.compound, periods: 1 }),
  simple: growSum({ principal: PRINCIPAL, rate: RATES.simple, periods: 1 }).interest,
};
/** A miss of less than this share is too small to see. */
const UNSEEN = 0.01;

/** To enough places that the reader's own calculator lands on the end of the curve. */
const FITS = roundTo(compoundFactor({ rate: RATES.compound, periods: HALF }), 4).toNumber();
const stretches = stopsWith(
  FITS,
  counting(10, 45).map((tenths) => tenths / 10),
);

/** The years of the first half that are drawn. */
const years = counting(0, HALF / STRIDE).map((bar) => bar * STRIDE);

const ends = (move: string): string[] => [
  tex`\text{first bar: } ${slot('first')} ${move} ${sign('leftEquals')} ${live('left')}`,
  tex`\text{last bar: } ${slot('last')} ${move} ${sign('rightEquals')} ${live('right')}`,
];

export default explorable({
  id: 'lift-or-stretch',
  title: 'The second half is a copy of the first',
  prompt: 'Make the copy of the first half fit the second. Must you lift it, or stretch it?',
  fields: {
    account: choiceField({ label: 'Kind of interest' }, { compound: 'Compound', simple: 'Simple' }),
    move: choiceField({ label: 'What the handle does' }, { lift: 'Lift', stretch: 'Stretch' }),
    lift: moneyField({ label: 'Lift', fallback: '0', max: 13_250, slider: [0, 13_250, 250] }),
    stretch: plainField({ label: 'Stretch', fallback: '1', min: 1, max: 4.5, slider: [1, 4.5, 0.1] }),
    twin: choiceField(
      { label: 'The strip starts at year' },
      Object.fromEntries(years.map((year) => [year, String(year)])),
    ),
  },
  formulas: {
    lift: ends(tex`+ ${live('by', 'interest')}`),
    stretch: ends(tex`\times ${live('by', 'rate')}`),
  },

  show({ account, move, lift, stretch, twin }, { format }) {
    const balances = BALANCES[account];
    const given = balances.slice(0, HALF + 1);
    const copy = given.map((bar) => (move === 'lift' ? bar.plus(lift) : bar.times(stretch)));
    const miss = (bar: number): Decimal => (copy[bar] ?? ZERO).div(balances[HALF + bar] ?? 1).minus(1);
    const fits = copy.every((_, bar) => miss(bar).abs().lt(UNSEEN));
    const [left = ZERO, right = ZERO] = [copy[0], copy[HALF]];
    const by = format.number(move === 'lift' ? lift : stretch);
    // A stretch is rounded, so its cents mean nothing.
    const places = move === 'lift' || stretch.eq(1) ? 2 : 0;

    function sentence(): string {
      if (fits) {
        const [from = ZERO, to = ZERO] = [balances[Number(twin)], balances[Number(twin) + HALF]];
        const strip = move === 'lift' ? 'steps add' : 'tiles multiply by';
        return `It fits. From ${format.money(from, 0)} to ${format.money(to, 0)}, the same ${HALF} ${strip} ${format.number(move === 'lift' ? to.minus(from) : FITS)}. Slide them to another pair.`;
      }
      if (miss(0).lt(-0.05) && miss(HALF).lt(-0.05)) return 'The copy is too low at both ends.';
      if (miss(0).gt(0.05) && miss(HALF).gt(0.05)) return 'The copy is too high at both ends.';
      if (account === 'compound' && move === 'lift')
        return 'The copy is too flat, so no lift can fit both ends at once.';
      if (account === 'simple' && move === 'stretch')
        return 'The copy is too steep, so no stretch can fit both ends at once.';
      return 'That is close, but it does not quite fit.';
    }

    return {
      scene: {
        twin: Number(twin),
        move,
        lift,
        stretch,
        balances,
        copy,
        fits,
        stretches,
        years,
        account,
        rates: RATES,
        yearly: YEARLY[account],
      },
      results: [{ name: 'end', label: 'The end of the copy', kind: 'money', value: right }],
      sentence: sentence(),
      formula: move,
      slots: {
        first: format.number(PRINCIPAL),
        last: format.number(given[HALF] ?? 0),
        by,
        leftEquals: equals(0, left),
        rightEquals: equals(places, right),
        left: format.number(left, 0),
        right: upTo(places, right, format),
      },
      goal: { text: 'match every outline', met: fits },
    };
  },
});
