import { expect, test } from 'vitest';
import { momentsOf, runningBalance } from '../../src/lib/finance/timeline/balance.ts';
import { readTimeline } from '../../src/lib/finance/timeline/terms.ts';

/** Each line is the time, what is paid then, the interest since the line before, and the balance. */
function statement(timeline) {
  const terms = readTimeline(timeline);
  const moments = momentsOf(terms);
  return [...runningBalance(terms, moments)].map(({ paid, interest, balance }, index) =>
    [moments[index].time, paid, interest, balance].map((figure) => Number(figure.toFixed(8))),
  );
}

const TEN = [{ rate: 0.1 }];
const sums = (...pairs) => pairs.map(([amount, time]) => ({ amount, time }));

test('sums given in any order are listed by time, with those of one moment together', () => {
  expect(statement({ flows: sums([-21, 2], [60, 0], [40, 0]), rates: TEN, at: 1 })).toEqual([
    [0, 100, 0, 100],
    [1, 0, 10, 110],
    [2, -21, 11, 100],
  ]);
});

test('simple interest earns nothing itself until its rate ends', () => {
  const rates = [
    { rate: 0.1, compounding: 'simple' },
    { rate: 0.5, time: 2 },
  ];
  expect(statement({ flows: sums([100, 0], [100, 1], [10, 2]), rates, at: 3 })).toEqual([
    [0, 100, 0, 100],
    [1, 100, 10, 210],
    [2, 10, 20, 240],
    [3, 0, 120, 360],
  ]);
});

test('a sum with a rate of its own grows apart from the rest', () => {
  const flows = [...sums([100, 0]), { amount: 100, time: 0, rate: 0.5 }];
  expect(statement({ flows, rates: TEN, at: 2 }).at(-1)).toEqual([2, 0, 21 + 125, 121 + 225]);
});

test.each([
  ['thirty payments', [], 30],
  ['the last of the other sums', sums([5, 41]), 41],
])('a series without end is listed as far as %s', (_, others, last) => {
  const flows = [{ amount: 1, time: 1, count: 'forever' }, ...others];
  const times = statement({ flows, rates: TEN, at: 1 }).map(([time]) => time);
  expect(times).toEqual(Array.from({ length: last }, (_, index) => index + 1));
});

test('a series may step by days, of which a year has 365', () => {
  const flows = [{ amount: 1, time: '73d', count: 3, every: '146d' }];
  expect(statement({ flows, rates: TEN, at: 1 }).map(([time]) => time)).toEqual([0.2, 0.6, 1]);
});

test('dates count from the earliest, wherever it is listed', () => {
  const flows = [...sums([5, '2024-01-01']), { amount: 1, time: '2023-01-01', count: 2, every: '73d' }];
  expect(statement({ flows, rates: TEN, at: '2023-01-01' }).map(([time]) => time)).toEqual([0, 0.2, 1]);
});
