import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { Decimal, ONE, snap } from '../finance/decimal.ts';
import { compoundFactor } from '../finance/growth.ts';
import { remembered } from '../finance/remembered.ts';
import { explorable } from './common/explorable.ts';
import { counting, equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';

/** How many small tiles each tall one is cut into. */
export const CUTS: Record<string, number> = { '5': 4, '8': 3, '9': 2 };
/** What each number of small tiles multiplies to. Roots are too slow to work out on each redraw. */
const valuesOf = remembered((tall: number, cuts: number) =>
  counting(0, 2 * cuts).map((count) =>
    snap(compoundFactor({ rate: tall - 1, periods: new Decimal(count).div(cuts) })),
  ),
);
/** The power is held in twelfths, which halves, thirds and quarters all share. */
const WHOLE = 12;

export default explorable({
  id: 'powers-between',
  title: 'A power counts tiles, and parts of a tile',
  prompt: 'Drag the level up and down the tall tiles, and read the power.',
  fields: {
    tall: choiceField({ label: 'Tall tile', fallback: '8' }, { '8': '×8', '9': '×9', '5': '×5' }),
    twelfths: plainField({ label: 'Power', fallback: '12', min: 0, max: 2 * WHOLE }),
  },
  formulas: {
    main: [
      tex`${live('tall', 'second')}^{${part('power', 'periods', slot('power'))}} ${sign('equals')} ${live('value')}`,
    ],
  },

  show({ tall, twelfths }, { format }) {
    const cuts = CUTS[tall] ?? 1;
    const count = twelfths.times(cuts).div(WHOLE).round().toNumber();
    const values = valuesOf(Number(tall), cuts);
    const value = values[count] ?? ONE;
    const power = count % cuts ? `${count}/${cuts}` : String(count / cuts);
    const times = upTo(3, value, format);
    const about = value.isInteger() ? times : `about ${times}`;
    // A small tile's size is the thing to find.
    const small = count % cuts ? upTo(3, values[1] ?? ONE, format) : '?';

    function sentence(): string {
      if (count === 0) return 'With no tiles, nothing changes. That is ×1.';
      if (count % cuts === 0) return `That is ${format.span(count / cuts, 'tall tile')}, or ×${times}.`;
      if (count === 1)
        return `One small tile is ${power} of a tall tile’s height. So ${tall} to the power ${power} is ${about}.`;
      return `${count} small tiles are ${power} of a tall tile’s height, and they multiply to ${about}.`;
    }

    return {
      scene: { tall, small, cuts, count, power, values, each: WHOLE / cuts, tiles: [8, 9, 5] },
      results: [{ name: 'factor', label: 'The tiles multiply to', kind: 'factor', value }],
      sentence: sentence(),
      slots: { tall, power, equals: equals(3, value), value: times },
      goal: { text: 'find the size of one small tile', met: count === 1 },
    };
  },
});
