import { slicedPiles } from './common/piles.ts';
import { PROMISE, worthAfterWaits } from './common/promises.ts';

export default slicedPiles({
  id: 'falling-piles',
  percent: '25',
  barsAt: (rate) => worthAfterWaits(rate, PROMISE.years).slice(1),
});
