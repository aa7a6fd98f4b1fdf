import model from '../../../lib/explorables/falling-caps.ts';
import { pushedCaps } from '../pushed-caps.tsx';
import { view } from '../view.ts';

export default view(model, (scene, { format }) =>
  pushedCaps(
    scene,
    { bars: 'Each payment’s worth today, from first to last', top: 'One payment', bottom: 'The smallest' },
    format,
  ),
);
