import { expect, test } from 'vitest';
import { findDeclaration } from '../../src/components/widget/at-build.ts';
import { open } from '../support/calculate.ts';

test.each([
  ['staircases', 'compounding=2', { amount: '$1,690.00', gain: '$90.00' }],
  ['approach-to-e', 'steps=2', { factor: '2.250000' }],
  ['offers', 'rank=effective', { best: 'Bank C' }],
  // 100 × 172.2 / 321.943.
  ['what-money-buys', 'from=2000', { buys: '$53.49' }],
])('%s?%s', (id, query, results) => {
  expect(open(findDeclaration(id), query).shown).toMatchObject(results);
});
