import { choiceField } from '../declaration/choice-fields.ts';
import { moneyField, plainField } from '../declaration/number-fields.ts';
import { Decimal, ZERO } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { LOAN, type Running, runningTotal, term } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, counting, equals, live, sign, slot, tex } from './common/formula.ts';

const YEARS = LOAN.n.toNumber();
const multiplier = compoundFactor({ rate: LOAN.rate, periods: 1 });
/** Worked out ahead, since nothing is joined at rest, and the first touch would otherwise start from cold. */
const pathsOf = (way: number): Running[] =>
  counting(0, YEARS).map((years) =>
    runningTotal({ ...LOAN, n: new Decimal(years), pv: LOAN.pv.times(way), pmt: LOAN.pmt.times(way) }),
  );
const PATHS = { borrow: pathsOf(1), lend: pathsOf(-1) };

export default explorable({
  id: 'close-the-deal',
  title: 'A finished deal ends on zero',
  prompt:
    'Pull the year along, to join the arrows end to end. Then drag out one last arrow, FV, so that nobody owes anything.',
  fields: {
    joined: plainField({
      label: 'Payments joined',
      fallback: '0',
      whole: true,
      max: YEARS,
      slider: [0, YEARS, 1],
    }),
    fv: moneyField({ label: 'FV', fallback: '0', min: -400, max: 400, slider: [-400, 400, 100] }),
    side: choiceField({ label: 'Your side' }, { borrow: 'You borrow', lend: 'You lend' }),
  },
  formulas: {
    start: [tex`\text{today: } ${live('last')}`],
    joining: [
      tex`${slot('before')} \times ${live('rate', 'interest')}${live('pmt', 'deposits')} = ${live('last')}`,
    ],
    joined: [tex`${live('last')}${live('fv')} ${sign('equals')} ${slot('end')}`],
  },

  show({ joined, fv: given, side }, { format }) {
    const way = side === 'borrow' ? 1 : -1;
    const isJoined = joined.eq(YEARS);
    const [pv, pmt, fv] = [LOAN.pv.times(way), LOAN.pmt.times(way), isJoined ? given : ZERO];
    const running = (fv.isZero() && PATHS[side][joined.toNumber()]) || runningTotal({ ...LOAN, pv, pmt, fv });
    const { payments, last, end } = running;
    const [final, left] = [format.sum(fv.abs()), format.sum(end.abs())];
    const owing = way > 0 ? `you owe ${left}` : `you are owed ${left}`;

    function sentence(): string {
      if (joined.isZero()) return `Today, ${owing}. The payments have not been joined on yet.`;
      if (!isJoined) return `After year ${joined}’s interest and its payment, ${owing}.`;
      if (fv.isZero()) return `The payments are over, but ${owing}. Drag FV’s handle.`;
      return bySign(
        end.times(way),
        `That is ${left} too much.`,
        `You ${way > 0 ? 'hand over' : 'collect'} a last ${final}, and nobody owes anything.`,
        `Now ${owing}.`,
      );
    }

    return {
      scene: { running, years: YEARS },
      results: [{ name: 'owed', label: 'You owe', kind: 'money', value: end }],
      sentence: sentence(),
      formula: isJoined ? 'joined' : joined.isZero() ? 'start' : 'joining',
      slots: {
        before: format.number(payments.at(-2)?.after ?? pv),
        rate: format.number(multiplier),
        pmt: term(pmt, format),
        last: format.number(last),
        fv: term(fv, format),
        equals: equals(0, fv),
        end: format.number(end, 0),
      },
      goal: { text: 'join the arrows, and end on zero', met: end.isZero() },
    };
  },
});
