import model from '../../../lib/explorables/stacked-caps.ts';
import { pushedCaps } from '../pushed-caps.tsx';
import { view } from '../view.ts';

export default view(model, (scene, { format }) =>
  pushedCaps(scene, 2490, { name: (year) => `Year ${year}`, noun: 'deposits' }, format),
);
