import model from '../../../lib/explorables/falling-piles.ts';
import { pilesView } from '../sliced-piles.tsx';

export default pilesView(model);
