import { expect, test } from 'vitest';
import { findDeclaration } from '../../src/components/widget/at-build.ts';
import { open } from '../support/calculate.ts';
import { explore } from '../support/explore.ts';

test.each([
  // Printed tables give F/P at 10% for 30 periods as 17.4494.
  ['guess-the-curve', 'curve=shown', { amount: '$17,449.40' }],
  ['growth-and-decay', 'rate=50', { decay: '0.000977', growth: '57.6650' }],
  ['rule-error', 'rate=8', { years: '9.01 years', ruleOf72: '9 years' }],
  ['three-ways', 'amount=10000&find=periods', { periods: '11.90 years' }],
  ['two-savers', 'rate=0', { early: '$10,000.00', late: '$30,000.00' }],
  // (2 × 0.2)^5.
  ['two-paths', 'swing=90', { amount: '$10.24', meanRate: '10%' }],
  // 1.2^12 is 8.9161004, against 1 + 0.6 × 12.
  ['the-race', 'year=12', { lead: '−$716.10' }],
  // 1.2^30 is 237.4, against 241, and 1.2^31 is 284.9, against 249.
  ['never-caught', 'rate=800', { year: '31 years' }],
  // 1.2^15 is 15.41 and 1.2^16 is 18.49, against 16 and 17.
  ['two-staircases', 'rate=100', { year: '16 years' }],
  // 600 − 120 = 480, then 456, 427.20, 392.64 and 351.168.
  ['order-of-years', 'crash=1&spending=yes', { amount: '$351.17' }],
  // Printed tables give P/A at 6% for 10 periods as 7.3601.
  ['two-prizes', 'rate=6', { pv: '$7,360.09' }],
  // 605 + 550 + 500 − 1,331.
  ['key-arrows', 'pv=1000', { fv: '$324.00' }],
])('%s?%s', (id, query, results) => {
  expect(open(findDeclaration(id), query).shown).toMatchObject(results);
});

test.each([
  ['guess-the-curve', 'estimate=30000'],
  ['growth-and-decay', 'rate=0&scale=log'],
  ['growth-and-decay', 'rate=90&scale=log'],
  ['rule-error', 'rate=0.5'],
  ['three-ways', 'amount=1000000&find=periods'],
  ['three-ways', 'amount=1000000&find=rate'],
  ['three-ways', 'amount=5500&find=principal'],
  ['two-savers', 'rate=0'],
  ['two-savers', 'rate=50'],
  ['two-paths', 'swing=100'],
])('%s?%s, at the limit of what released links allow, keeps its handles in the picture', (id, query) => {
  const { drawn, inputs, faults } = explore(id, query);
  expect(faults).toEqual({});
  for (const { place, field, value = Number(inputs[field]) } of drawn.handles) {
    const [x, y] = place(value);
    expect([x >= 0 && x <= 360, y >= 0 && y <= drawn.height]).toEqual([true, true]);
  }
});

test('the curve to be guessed is nowhere in what is shown first', () => {
  const { scene, sentence, formula, results } = explore('guess-the-curve');
  expect(JSON.stringify([scene, sentence, formula, results])).not.toMatch(/17,?449/);
});
