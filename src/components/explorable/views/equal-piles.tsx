import model from '../../../lib/explorables/equal-piles.ts';
import { pilesView } from '../sliced-piles.tsx';

export default pilesView(model);
