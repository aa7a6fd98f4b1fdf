import { plainField } from '../declaration/number-fields.ts';
import { THIN, tileAt } from './common/doubling.ts';
import { explorable } from './common/explorable.ts';
import { live, tex } from './common/formula.ts';

export default explorable({
  id: 'read-the-tape',
  title: 'What the ln key measures',
  prompt: 'Pull the tape out from ×1, and read its length.',
  fields: {
    to: plainField({
      label: 'The end of the tape',
      fallback: '1.1',
      min: 1.01,
      max: 2.5,
      slider: [1.01, 2.5, 0.01],
    }),
  },
  formulas: { main: [tex`\ln ${live('to')} \approx ${live('length', 'second')}`] },

  show({ to }, { format }) {
    const { width } = tileAt(to.minus(1));
    const tiles = width.div(THIN.width);
    const [times, length] = [format.number(to), format.number(width, 3)];
    return {
      scene: { to, width, tiles, length },
      results: [{ name: 'length', label: 'Its length', kind: 'factor', value: width }],
      sentence: tiles.eq(1)
        ? 'One thin tile is almost exactly one small mark of the tape.'
        : `From ×1 to ×${times} is about ${format.number(tiles, 1)} thin tiles, and the tape reads ${length}.`,
      slots: { to: times, length },
      goal: { text: 'measure a doubling', met: to.eq(2) },
    };
  },
});
