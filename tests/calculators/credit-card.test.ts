import { expect, test } from 'vitest';
import declaration from '../../src/lib/calculators/credit-card.ts';
import { open } from '../support/calculate.ts';

test.each([
  // Interest of 1.00, 0.51 and 0.02.
  ['balance=100&rate=12&payment=50', { months: '3 months', totalInterest: '$1.53' }],
  // Half the balance each time: 100, 50, 25, then the floor.
  [
    'balance=100&rate=0&minimumPercent=50&minimumFloor=25',
    { minimumMonths: '3 months', minimumInterest: '$0.00' },
  ],
  [
    'balance=100&rate=12&payment=50&minimumPercent=0&minimumFloor=0',
    { months: '3 months', minimumMonths: 'Never' },
  ],
])('%s', (query, results) => {
  expect(open(declaration, query).shown).toMatchObject(results);
});

test('says at once that a payment never clears it, with the least that would', () => {
  expect(open(declaration, 'balance=3000&rate=12&payment=30').problem).toMatch(/never clears.*\$30\.01/);
});

test.each([
  'balance=3000&rate=24&payment=70',
  'balance=3000&rate=24&payment=89.99',
  // With no floor the minimum never clears the card, but it is still due.
  'balance=3000&rate=24&payment=70&minimumFloor=0',
])('warns of arrears, and claims no saving: %s', (query) => {
  const { sentence, notes, results } = open(declaration, query).worked;
  expect(sentence).toMatch(/below the first minimum of \$90\.00.*arrears/);
  expect(results[0].label).toContain('arrears');
  expect(notes[0].text).not.toContain('saves');
});

test('arrears are not drawn as beating the minimum', () => {
  const lines = (payment) =>
    open(declaration, `balance=3000&rate=24&payment=${payment}`).worked.chart().layers[0].series;
  expect(lines(70).map(({ label }) => label)).toEqual(['Minimum']);
  expect(lines(90)).toHaveLength(2);
});

test('the minimum itself is not arrears', () => {
  const { sentence, notes } = open(declaration, 'balance=3000&rate=24&payment=90').worked;
  expect(sentence).not.toContain('arrears');
  expect(notes[0].text).toContain('saves');
});

test('a payment that never clears is pointed to the minimum', () => {
  expect(open(declaration, 'balance=3000&rate=24&payment=60').problem).toMatch(/\$90\.00.*arrears/);
});

test.each([
  ['balance=3000', 'the interest plus 1% of the balance, and at least $25.'],
  ['minimumPercent=2&minimumFloor=0&payment=200', 'the interest plus 2% of the balance.'],
])('names the rule for the minimum: %s', (query, rule) => {
  expect(open(declaration, query).worked.notes[0].text).toContain(rule);
});
