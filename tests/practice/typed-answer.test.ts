import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mark } from '../../src/lib/practice/marking.ts';
import { readAnswer } from '../../src/lib/practice/typed-answer.ts';

const read = (typed, kind = 'money', locale = 'en-US') =>
  readAnswer({ kind, unit: kind === 'time' ? 'year' : undefined }, typed, locale);

test.each([
  ['800*1.04^6', 1012.2552],
  ['800(1+0.04)^6', 1012.2552],
  ['$800 × (1 + 4%)⁶', 1012.2552],
  ['800 x 1.04**6', 1012.2552],
  ['1,000 ÷ 1.25^-2', 1562.5],
  ['ln(2)/ln(1.3)', 2.6419],
  ['ln 2 / ln 1.3', 2.6419],
  ['In2/In(1.3)', 2.6419],
  ['In(1.25)', 0.2231],
  ['In 1.25', 0.2231],
  ['log(8)/log(2)', 3],
  ['√(1.21) + cbrt(8) + 5 root 32', 5.1],
  ['100e^(0.1×10)', 271.8282],
  ['-2^2 + 2^3^2', 508],
  ['A = 1012.26', 1012.26],
  ['800×1.04^6 = 1012.26', 1012.26],
  ['20 mg', 20],
  ['20mg', 20],
  ['1012.26 pounds', 1012.26],
  ['about 1,012.26 dollars each.', 1012.26],
  ['2.5 million', 2_500_000],
])('%s is %d', (typed, value) => {
  expect(Number(read(typed).plain)).toBeCloseTo(value, 4);
});

test('follows the reader’s decimal mark, and a time’s units', () => {
  expect(read('1.000*1,5', 'money', 'de-DE').plain).toBe('1500');
  expect(read('t = 18 months', 'time').plain).toBe('1.5');
});

test.each([
  ['9^9^9^9', /far too large/],
  ['exp(10^8)', /far too large/],
  ['1.0000001^(10^12)', /far too large/],
  ['1/0', /zero|no value/],
  ['ln(-1)', /no value/],
  ['(1+2', /not closed/],
  ['2*', /stops too soon/],
  ['alert(1)+2', /out of place/],
  ['5 hundred', /not a number/],
])('%s is refused', (typed, message) => {
  expect(read(typed).error).toMatch(message);
});

test('any text is read or refused, and nothing is thrown', () => {
  const pieces = fc.constantFrom(...'0179.,()^*/+-%e √x='.split(''), 'ln', 'root', 'exp', '1e99');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), (typed) => {
      const { error, plain } = read(typed.join(''));
      expect(error ?? plain).toMatch(/\w/);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['-0.03', false, '3% decrease', 'right'],
  ['0.03', true, '3% decrease', 'right'],
  ['0.03', false, '3% decrease', 'close'],
  ['0.1', false, '√1.21 − 1', 'right'],
  ['0.1', false, '(√1.21 − 1) × 100%', 'right'],
])('for a rate of %s (a fall: %s), %s is %s', (value, falls, typed, verdict) => {
  expect(mark({ kind: 'rate', value, decimals: 2, falls, mistakes: [] }, typed).verdict).toBe(verdict);
});

test.each(['6000*1.1=', 'It is worth $6,600.', 'the answer is about 6600'])('reads %s', (typed) => {
  expect(read(typed).plain).toBe('6600');
});
