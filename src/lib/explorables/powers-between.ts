import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { compoundFactor } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { counting, live, part, slot, tex } from './common/formula.ts';

/** Each tall tile is so many small ones, exactly. */
const TILES = { '8': { small: 2, cuts: 3 }, '9': { small: 3, cuts: 2 }, '16': { small: 2, cuts: 4 } };
/** The power is held in twelfths, which halves, thirds and quarters all share. */
const WHOLE = 12;

export default explorable({
  id: 'powers-between',
  title: 'A power counts tiles, and parts of a tile',
  prompt: 'Drag the level up and down the tall tiles, and read the power.',
  fields: {
    tall: choiceField({ label: 'Tall tile', fallback: '8' }, { '8': '×8', '9': '×9', '16': '×16' }),
    twelfths: plainField({ label: 'Power', fallback: '12', min: 0, max: 2 * WHOLE }),
  },
  formulas: {
    main: [
      tex`${live('tall', 'second')}^{${part('power', 'periods', slot('power'))}} = ${live('small', 'rate')}^{${slot('count')}} = ${live('value')}`,
    ],
  },

  show({ tall, twelfths }, { format }) {
    const { small, cuts } = TILES[tall];
    const count = twelfths.times(cuts).div(WHOLE).round().toNumber();
    const values = counting(0, 2 * cuts).map((periods) => compoundFactor({ rate: small - 1, periods }));
    const value = compoundFactor({ rate: small - 1, periods: count });
    const power = count % cuts ? `${count}/${cuts}` : String(count / cuts);
    const times = format.number(value);

    function sentence(): string {
      if (count === 0) return 'With no tiles, nothing changes. That is ×1.';
      if (count % cuts === 0) return `That is ${format.span(count / cuts, 'tall tile')}, or ×${times}.`;
      if (count === 1)
        return `One small tile is ${power} of a tall tile. So ${tall} to the power ${power} is ${times}.`;
      return `${count} small tiles are ${power} of a tall tile, and they multiply to ${times}.`;
    }

    return {
      scene: { tall, small, cuts, count, power, values, each: WHOLE / cuts, tiles: Object.keys(TILES) },
      results: [{ name: 'factor', label: 'The tiles multiply to', kind: 'factor', value }],
      sentence: sentence(),
      slots: { tall, power, small: String(small), count: String(count), value: times },
      goal: { text: `find the power of ${tall} that makes ${small}`, met: count === 1 },
    };
  },
});
