import { expect, test } from 'vitest';
import { Decimal } from '../../src/lib/finance/decimal.ts';
import { createFormat } from '../../src/lib/numbers/format.ts';
import { asMistakes } from '../../src/lib/practice/diagnosis/slipped.ts';
import { slipsOfKind } from '../../src/lib/practice/diagnosis/slips.ts';
import { guessed, judgeGuess } from '../../src/lib/practice/guess.ts';
import { indistinctMistakes, mark } from '../../src/lib/practice/marking.ts';

const amount = {
  kind: 'money',
  value: '1276.2815625',
  decimals: 2,
  mistakes: [{ value: '1250', message: 'Simple interest.' }],
};
const rate = {
  kind: 'rate',
  value: '0.0717734625',
  decimals: 2,
  mistakes: [{ value: '0.1', message: 'The mean.' }],
};
const time = { kind: 'time', value: '11.8956610459', decimals: 1, unit: 'year', mistakes: [] };

test.each([
  [amount, '1276.28', 'right'],
  [amount, '$1,276.28', 'right'],
  [amount, '1.276,28', 'right'],
  [amount, '= 1 276.2816', 'right'],
  [amount, '1250', 'mistake'],
  [amount, '1276', 'close'],
  [amount, '1276.30', 'close'],
  [amount, '-1276.28', 'close'],
  [amount, '1300', 'wrong'],
  [amount, 'lots', 'unreadable'],
  [rate, '7.18', 'right'],
  [rate, '7,18 %', 'right'],
  [rate, '0.0718', 'right'],
  [rate, '0.0718%', 'wrong'],
  [rate, '10%', 'mistake'],
  [time, '11.9 years', 'right'],
  [time, '12', 'close'],
])('marks answer %#', (key, typed, verdict) => {
  expect(mark(key, typed).verdict).toBe(verdict);
});

test('says which mistake was made', () => {
  expect(mark(amount, '1,250.00').message).toBe('Simple interest.');
});

test('finds a mistake that rounds to the answer', () => {
  const near = { value: '1276.284', message: 'Near.' };
  expect(indistinctMistakes({ ...amount, mistakes: [...amount.mistakes, near] })).toEqual([near]);
});

test.each([
  ['1000', 'Exactly right.'],
  ['990', 'Very close, and just a little low.'],
  ['1250', 'That is about 25% too high.'],
  ['250', 'The answer is about 4 times your guess.'],
  ['0', 'That is too low.'],
])('judges a guess of %s at 1,000', (guess, verdict) => {
  expect(
    judgeGuess(guessed('money', guess), { kind: 'money', value: new Decimal(1000) }, createFormat()),
  ).toBe(verdict);
});

test.each([
  ['0.331', 'out by a whole 1'],
  ['133.1', 'as a percentage'],
  ['0.751', 'upside down'],
  // A slip with its last digit cut off, not rounded.
  ['3.299', 'times three'],
])('%s, for a factor of 1.331, is named', (typed, message) => {
  const mistakes = [{ value: '3.3', message: 'That is times three.' }];
  const derived = asMistakes(slipsOfKind({ kind: 'factor', value: new Decimal(1.331) }));
  expect(mark({ kind: 'factor', value: '1.331', decimals: 3, mistakes, derived }, typed)).toEqual({
    verdict: 'mistake',
    message: expect.stringContaining(message),
  });
});

test('a rate given as a rounded decimal is told to become a percentage', () => {
  const derived = asMistakes(slipsOfKind({ kind: 'rate', value: new Decimal(0.1067) }));
  const key = { kind: 'rate', value: '0.1067', decimals: 2, mistakes: [], derived };
  expect(mark(key, '0.11').message).toContain('as a decimal');
});

test('a stray decimal is not taken for a mistake that it only rounds to', () => {
  const key = {
    kind: 'number',
    value: '4',
    decimals: 0,
    mistakes: [{ value: '0.84', message: 'The multiplier.' }],
  };
  expect(mark(key, '0.84').message).toBe('The multiplier.');
  for (const stray of ['0.5', '1']) expect(mark(key, stray).message).toBe('Not yet: that is too low.');
});

test('a payment that is too far below zero is called too large, not too low', () => {
  const key = { kind: 'money', value: '-373.28', decimals: 2, mistakes: [] };
  expect(mark(key, '-385.84').message).toBe('Not yet: that is too large in size.');
  expect(mark(key, '-300').message).toBe('Not yet: that is too small in size.');
});

test('a rate typed as its bare multiplier is named, and not called too low', () => {
  const key = { kind: 'rate', value: '0.127', decimals: 1, mistakes: [] };
  expect(mark(key, '1.127')).toEqual({
    verdict: 'mistake',
    message: 'That is the multiplier. Take away 1 to leave the rate.',
  });
  expect(mark(key, '1.127%').message).toBe('Not yet: that is too low.');
});

// 1.05^5 is 1.2762815625, and the tenth root of 2 is 1.0717734625.
test.each([
  ['1000 × 1 + 0.05^5', amount, '1000 × (1 + 0.05)^5'],
  ['1000 × (1 + 0.05^5)', amount, '1000 × (1 + 0.05)^5'],
  ['2^1/10 − 1', rate, '2^(1/10) − 1'],
  ['(200/100)^1/10 − 1', rate, '(200/100)^(1/10) − 1'],
])('%s is shown where its brackets go', (typed, key, mended) => {
  expect(mark(key, typed).message).toBe(`A bracket is missing or misplaced. Try ${mended}`);
});

test('brackets are not blamed where no pair would help, and a decimal comma is not quoted back', () => {
  expect(mark(rate, '3^1/10 − 1').message).not.toContain('bracket');
  expect(mark(amount, '1000 × 1 + 0,05^5', 'de-DE').message).toBe('A bracket is missing or misplaced.');
});

test('a whole number is not taken for a slip that only rounds to it', () => {
  const slip = (value) => [{ value, message: 'A slip.' }];
  const dose = { kind: 'number', value: '20', decimals: 0, mistakes: [] };
  expect(mark({ ...dose, derived: slip('2.5') }, '3').verdict).toBe('wrong');
  expect(mark({ ...dose, derived: slip('79.6') }, '80').message).toBe('A slip.');
  const time = { kind: 'number', value: '12.4', decimals: 1, mistakes: slip('15.5') };
  expect(mark(time, '16').verdict).toBe('wrong');
});

test('an answer that is cut short, and not rounded, is nearly there', () => {
  const key = { kind: 'number', value: '2.197', decimals: 3, mistakes: [] };
  expect(mark(key, '2.19').verdict).toBe('close');
  expect(mark(key, '2.18').verdict).toBe('wrong');
});

test('the very number of a mistake comes before another that rounds to it', () => {
  const mistakes = [
    { value: '8.75', message: 'Rounded.' },
    { value: '9', message: 'Exact.' },
  ];
  expect(mark({ kind: 'number', value: '72', decimals: 0, mistakes }, '9').message).toBe('Exact.');
});

test('only a fraction beside a whole answer is told to round', () => {
  const key = { kind: 'time', unit: 'year', value: '9', decimals: 0, whole: true, mistakes: [] };
  for (const near of ['8.27', '9.2']) expect(mark(key, near).verdict).toBe('close');
  expect(mark(key, '10.24').message).toBe('Not yet: that is too high.');
});
