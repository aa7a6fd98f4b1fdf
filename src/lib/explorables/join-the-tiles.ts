import { plainField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const YEARS = 4;
const { principal, rate } = ACCOUNT;
const years = yearEnds(principal, rate, YEARS);

export default explorable({
  id: 'join-the-tiles',
  title: 'Four tiles make one',
  prompt: 'Stretch the first tile over the others, and watch the last bar.',
  fields: {
    joined: plainField({
      label: 'Tiles joined',
      fallback: '1',
      whole: true,
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('factor', 'rate')}${live('rest', 'rate')} = ${live('end')}`,
    ],
  },

  show({ joined }, { format }) {
    const count = joined.toNumber();
    const [tile = '', factor = ''] = [1, count].map((year) => format.number(years[year]?.factor ?? ZERO));
    const amount = years[YEARS]?.amount ?? ZERO;
    const met = count === YEARS;
    return {
      scene: { years, count, tile, factor, principal },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: amount }],
      sentence: met
        ? `One ×${factor} tile does all ${YEARS} years. It ends on the same bar, with no stops on the way.`
        : count > 1
          ? `One ×${factor} tile does ${count} years at once, and the last bar has not moved.`
          : `It takes ${YEARS} multiplications to reach the last bar.`,
      slots: {
        start: digits(principal, format),
        factor,
        rest: ` × ${tile}`.repeat(YEARS - count),
        end: digits(amount, format),
      },
      goal: { text: 'get there in one multiplication', met },
    };
  },
});
