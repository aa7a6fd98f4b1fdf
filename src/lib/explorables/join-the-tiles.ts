import { choiceField } from '../declaration/choice-fields.ts';
import { plainField } from '../declaration/number-fields.ts';
import { ZERO } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { digits, live, tex } from './common/formula.ts';
import { ACCOUNT, yearEnds } from './common/year-ends.ts';

const YEARS = 4;
export const STARTS = { '100': '100', '300': '300', '500': '500' };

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
    principal: choiceField({ label: 'Principal', fallback: '500' }, STARTS),
  },
  formulas: {
    main: [
      tex`${live('start', 'principal')} \times ${live('factor', 'rate')}${live('rest', 'rate')} = ${live('end')}`,
    ],
  },

  show({ joined, principal }, { format }) {
    const years = yearEnds(Number(principal), ACCOUNT.rate, YEARS);
    const count = joined.toNumber();
    const [tile = '', factor = ''] = [1, count].map((year) => format.number(years[year]?.factor ?? ZERO));
    const amount = years[YEARS]?.amount ?? ZERO;
    const met = count === YEARS;
    return {
      scene: { balances: years.map((year) => year.amount), count, tile, factor, principal },
      results: [{ name: 'amount', label: 'Balance', kind: 'money', value: amount }],
      sentence: met
        ? `One ×${factor} tile does all ${YEARS} years. It is the same tile from ${format.sum(principal)} as from any other start.`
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
