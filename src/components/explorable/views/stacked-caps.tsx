import model from '../../../lib/explorables/stacked-caps.ts';
import { Power } from '../marks.tsx';
import { pushedCaps } from '../pushed-caps.tsx';
import { view } from '../view.ts';

export default view(model, (scene, { format }) => {
  const top = (
    <>
      {format.number(scene.deposit)} × {format.number(scene.multiplier)}
      <Power>{scene.bars.length}</Power>
    </>
  );
  return pushedCaps(
    scene,
    { bars: 'The deposits, from oldest to newest', top, bottom: 'Foot of the pile' },
    format,
  );
});
