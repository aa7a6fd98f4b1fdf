import model from '../../../lib/explorables/falling-caps.ts';
import { pushedCaps } from '../pushed-caps.tsx';
import { view } from '../view.ts';

const WORDS = {
  bars: 'Each payment’s worth today, from first to last',
  each: (year: number) => `Year ${year}’s`,
  top: 'One payment',
  bottom: 'Last bar’s top',
  neighbour: 'If today',
};

export default view(model, (scene, { format }) => pushedCaps(scene, WORDS, format));
