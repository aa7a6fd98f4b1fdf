import { expect, test } from 'vitest';
import { dailyBalance } from '../../src/lib/finance/daily-balance.ts';

test('interest is the area under the balance, whatever the order of the moves', () => {
  const moves = [
    { after: 20, amount: -1200 },
    { after: 0, amount: 1000 },
    { after: 10, amount: 200 },
    { after: 10, amount: 300 },
    { after: 35, amount: 9999 },
  ];
  const { stretches, area, average, interest } = dailyBalance({ moves, steps: 30, rate: 0.001 });
  // 10 days each at 1,000, 1,500 and 300. The move after the end earns nothing.
  expect(stretches.map(({ from, to, balance, accrued }) => `${from}–${to} ${balance} ${accrued}`)).toEqual([
    '0–10 1000 10',
    '10–20 1500 25',
    '20–30 300 28',
  ]);
  expect([`${area}`, average.toFixed(2), `${interest}`]).toEqual(['28000', '933.33', '28']);
});
