import { rateField } from '../declaration/rate-field.ts';
import { tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { counting, live, part, slot, tex } from './common/formula.ts';

const MARKS = 5;

export default explorable({
  id: 'thin-tiles',
  title: 'A thin tile is almost as wide as its rate',
  prompt: 'Lower the rate. The picture zooms in to follow it, and the threads stand up.',
  fields: {
    rate: rateField({ label: 'Rate', fallback: '100', min: 5, max: 100, slider: [5, 100, 5] }),
  },
  formulas: {
    main: [tex`${part('width', 'rate', tex`\ln ${slot('multiplier')}`)} \approx ${live('width', 'rate')}`],
  },

  show({ rate }, { format }) {
    const { width, multiplier } = tileAt(rate);
    const marks = counting(0, MARKS).map((mark) => {
      const gain = rate.times(mark).div(MARKS);
      return { gain, ...tileAt(gain) };
    });
    const share = width.div(rate);
    return {
      scene: { rate, width, multiplier, marks },
      results: [{ name: 'width', label: 'The width of the tile', kind: 'factor', value: width }],
      sentence: `A rate of ${format.rate(rate)} is ${format.number(rate)}, and its tile is about ${format.rate(share, 0)} as wide as that.`,
      slots: { multiplier: format.number(multiplier), width: format.number(width.toSignificantDigits(3)) },
      goal: { text: 'make the tile 95% as wide as its rate, or more', met: share.gte(0.95) },
    };
  },
});
