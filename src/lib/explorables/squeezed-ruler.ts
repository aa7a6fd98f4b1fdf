import { plainField } from '../declaration/number-fields.ts';
import { ONE } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, live, part, slot, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const [RATE, TILES] = [0.2, 11];
const factors = yearEnds(1, RATE, TILES).map(({ factor }) => factor);
/** The squeeze at which the ruler is a log scale. */
const EVEN = 10;

export default explorable({
  id: 'squeezed-ruler',
  title: 'A ruler on which equal steps multiply',
  prompt: 'Drag the 2 along the ruler until every tile is the same width.',
  fields: {
    squeeze: plainField({
      label: 'Squeeze of the ruler',
      fallback: '0',
      whole: true,
      max: 18,
      slider: [0, 18, 1],
    }),
  },
  formulas: {
    main: [
      tex`${part('first', 'total', tex`\text{first tile: } 1 \times ${live('multiplier', 'rate')} = ${slot('multiplier')}`)}`,
      tex`${part('last', 'total', tex`\text{last tile: } ${slot('before')} \times ${live('multiplier', 'rate')} \approx ${slot('after')}`)}`,
    ],
  },

  show({ squeeze }, { format }) {
    const [multiplier = ONE, before = ONE, after = ONE] = [factors[1], factors[TILES - 1], factors[TILES]];
    return {
      scene: { factors, multiplier, squeeze: squeeze.toNumber(), even: EVEN },
      results: [{ name: 'squeeze', label: 'Squeeze', kind: 'count', value: squeeze }],
      sentence: bySign(
        squeeze.minus(EVEN),
        squeeze.gt(EVEN - 3)
          ? 'Nearly. The last tile is still a little wider than the first.'
          : 'The later tiles are wider than the early ones, though every tile is the same multiplication.',
        'Every tile is the same width. So is every doubling: 1 to 2, 2 to 4, and 4 to 8.',
        'Too far. Now the later tiles are narrower than the early ones.',
      ),
      slots: {
        multiplier: format.number(multiplier),
        before: format.number(before, 2),
        after: format.number(after, 2),
      },
      goal: { text: 'make the tiles equal', met: squeeze.eq(EVEN) },
    };
  },
});
