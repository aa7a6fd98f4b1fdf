import { expect, test } from 'vitest';
import { findDeclaration } from '../../src/components/widget/at-build.ts';
import { open } from '../support/calculate.ts';

test.each([
  // Printed tables give F/P at 10% for 30 periods as 17.4494.
  ['guess-the-curve', 'curve=shown', { amount: '$17,449.40' }],
  ['growth-and-decay', 'rate=50', { decay: '0.000977', growth: '57.6650' }],
  ['rule-error', 'rate=8', { years: '9.01 years', ruleOf72: '9 years' }],
  ['three-ways', 'amount=10000&find=periods', { periods: '11.90 years' }],
  ['two-savers', 'rate=0', { early: '$10,000.00', late: '$30,000.00' }],
  // (2 × 0.2)^5.
  ['two-paths', 'swing=90', { amount: '$10.24', meanRate: '10%' }],
  ['staircases', 'compounding=2', { amount: '$1,690.00', gain: '$90.00' }],
  ['approach-to-e', 'steps=2', { factor: '2.250000' }],
  ['offers', 'rank=effective', { best: 'Bank C' }],
  // 100 × 172.2 / 321.943.
  ['what-money-buys', 'from=2000', { buys: '$53.49' }],
])('%s?%s', (id, query, results) => {
  expect(open(findDeclaration(id), query).shown).toMatchObject(results);
});

test('the curve to be guessed is nowhere in what is shown first', () => {
  const { worked } = open(findDeclaration('guess-the-curve'));
  expect(JSON.stringify([worked, worked.steps(), worked.chart(), worked.tables()])).not.toMatch(/17,?449/);
});
