import { expect, test } from 'vitest';
import { remembered } from '../../src/lib/finance/remembered.ts';

test('a result is worked once for each value of the arguments that are read', () => {
  const worked = [];
  const sum = remembered((one, other) => (worked.push([one, other]), one + other));
  expect([sum(1, 2, 7), sum(1, 2, 8), sum(1, 3, 8)]).toEqual([3, 3, 4]);
  expect(worked).toEqual([
    [1, 2],
    [1, 3],
  ]);
});
