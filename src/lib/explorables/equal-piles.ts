import { grownDeposits, SAVER } from './common/deposits.ts';
import { slicedPiles } from './common/piles.ts';

export default slicedPiles({
  id: 'equal-piles',
  percent: '20',
  barsAt: (rate) => grownDeposits(SAVER.years, rate),
});
