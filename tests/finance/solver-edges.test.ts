import { expect, test } from 'vitest';
import { periodCount, periodicRates, solveTimeline, valueTimeline } from '../../src/lib/finance/index.ts';
import { refusal } from './expectations.ts';

test.each([
  // Two payments of 100 at 10% come to 210, or to 231 if each is made a period sooner.
  [{ futureValue: 210, timing: 'end' }, 2],
  [{ futureValue: 231, timing: 'begin' }, 2],
  [{}, 0],
])('payments of 100 reach %j in %d periods', (given, periods) => {
  expect(periodCount({ rate: 0.1, payment: -100, ...given }).toNumber()).toBeCloseTo(periods, 12);
});

test.each([
  [{ rate: 0, presentValue: -1, futureValue: 2 }, 'rate', /With no interest and no payment.* no /],
  [{ rate: 0, presentValue: -1, futureValue: 1 }, 'rate', /With no interest and no payment.* every /],
  [{ rate: 0.1, presentValue: 100, payment: -10 }, 'payment', /The payment equals the interest.* no /],
])('no one number of periods fits %j', (given, field, message) => {
  expect(refusal(() => periodCount(given))).toMatchObject({
    code: 'no-solution',
    field,
    message: expect.stringMatching(message),
  });
});

test.each([
  // 100(1 + i)² − 230(1 + i) + 132 is (10i − 1)(10i − 2), and with 220 and 121 it is (10i − 1)².
  [-230, 362, ['0.100000', '0.200000']],
  [-220, 341, ['0.100000']],
])('100 now, two payments of %d and a last %d balance at %j', (payment, futureValue, rates) => {
  const found = periodicRates({ periods: 2, presentValue: 100, payment, futureValue });
  expect(found.map((rate) => rate.toFixed(6))).toEqual(rates);
});

const TEN = [{ rate: 0.1 }];

test('an unknown time among dates is given as a date too', () => {
  const flows = [
    { amount: -100, time: '2025-01-01' },
    { amount: 121, time: 'x' },
  ];
  expect(solveTimeline({ flows, rates: TEN }).dates).toEqual(['2027-01-01']);
  expect(solveTimeline({ flows: [{ amount: -100, time: 0 }, flows[1]], rates: TEN }).dates).toBeUndefined();
});

test.each([
  [{ count: 2, every: 0 }, /between payments must be more than 0/],
  [{ count: 102, every: 1000 }, /over 100,000 years/],
  [{ time: '2025-01-01', count: 2, every: 0.3 }, /whole days or whole months/],
  [{ compounding: 12 }, /compounding of its own but no rate/],
])('a row with %j is refused', (row, message) => {
  expect(refusal(() => valueTimeline({ flows: [{ amount: 1, time: 0, ...row }], rates: TEN }))).toMatchObject(
    {
      code: 'out-of-range',
      field: 'flows',
      message: expect.stringMatching(message),
    },
  );
});

test.each(['amount', 'time', 'count', 'every', 'step', 'growth', 'rate', 'compounding'])(
  'junk as a row’s %s is named',
  (key) => {
    const flows = [{ amount: 1, time: 0, count: 2, rate: 0.1, [key]: 'junk' }];
    expect(refusal(() => valueTimeline({ flows, rates: TEN })).message).toMatch(
      new RegExp(`^Row 1: ${key} `),
    );
  },
);
