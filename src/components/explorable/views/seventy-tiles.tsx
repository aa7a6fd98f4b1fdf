import model from '../../../lib/explorables/seventy-tiles.ts';
import { laidRow } from '../laid-row.tsx';
import { view } from '../view.ts';

export default view(model, (row, context) =>
  laidRow(row, { marks: [1, 1.25, 1.5, 2, 2.7], tone: 'second', double: 'Double' }, context),
);
