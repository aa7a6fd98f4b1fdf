import { plainField } from '../declaration/number-fields.ts';
import { compoundFactor, periodsToReach } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex, upTo } from './common/formula.ts';

const THIN = 0.01;
const MOST = 76;
const doubles = periodsToReach({ rate: THIN, start: 1, end: 2 }).ceil().toNumber();

export default explorable({
  id: 'thin-tiles',
  title: 'A tape measure made of 1% tiles',
  prompt: 'Lay 1% tiles until they reach 2. Each one adds 0.01 to the tape.',
  fields: {
    tiles: plainField({
      label: 'Tiles of 1%',
      fallback: '5',
      whole: true,
      min: 2,
      max: MOST,
      slider: [2, MOST, 1],
    }),
  },
  formulas: {
    main: [
      tex`${live('multiplier', 'rate')}^{${live('count', 'periods')}} ${sign('equals')} ${live('reached')}`,
      tex`\text{tape: } ${live('count', 'periods')} \times ${slot('thin')} = ${live('length', 'second')}`,
    ],
  },

  show({ tiles }, { format }) {
    const count = tiles.toNumber();
    const reached = compoundFactor({ rate: THIN, periods: count });
    const together = tiles.times(THIN);
    const single = compoundFactor({ rate: together, periods: 1 });
    const met = count === doubles;
    const [percent, times] = [format.rate(together), upTo(4, reached, format)];
    return {
      scene: { count, reached, single, together },
      results: [{ name: 'factor', label: 'Factor reached', kind: 'factor', value: reached }],
      sentence: met
        ? `${count} tiles just pass ×2. So ×2 is a little under ${format.number(together)} along the tape.`
        : count <= 10
          ? `${count} rises of 1% reach ×${times}. That is very nearly one rise of ${percent}.`
          : `${count} rises of 1% reach ×${times}. Interest on interest takes them past one rise of ${percent}.`,
      slots: {
        multiplier: format.number(compoundFactor({ rate: THIN, periods: 1 })),
        count: String(count),
        equals: equals(4, reached),
        reached: times,
        thin: format.number(THIN),
        length: format.number(together),
      },
      goal: { text: 'count the tiles that reach ×2', met },
    };
  },
});
