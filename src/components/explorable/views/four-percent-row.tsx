import model from '../../../lib/explorables/four-percent-row.ts';
import { laidRow } from '../laid-row.tsx';
import { view } from '../view.ts';

export default view(model, (row, context) => {
  const double = `Double: ${context.format.number(row.doubling, 1)} years`;
  return laidRow(row, { marks: [1, 1.5, 2, 3, 4], tone: 'rate', double }, context);
});
