import model from '../../../lib/explorables/falling-caps.ts';
import { pushedCaps } from '../pushed-caps.tsx';
import { view } from '../view.ts';

export default view(model, (scene, { format }) =>
  pushedCaps(scene, 1000, { name: (year) => `Year ${year}’s`, noun: 'payments' }, format),
);
