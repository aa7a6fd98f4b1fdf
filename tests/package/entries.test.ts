import { expect, test } from 'vitest';
import { Decimal, reconcile } from '../../src/lib/finance/index.ts';
import { readTypedNumber } from '../../src/lib/numbers/index.ts';
import { adjustForInflation, priceIndexes, priceSeries, SERIES } from '../../src/lib/prices/index.ts';

const refusal = (field, code = 'invalid') => expect.objectContaining({ name: 'FinanceError', field, code });

test('prices are carried either way, as the caller’s own Decimal', () => {
  // The BLS annual averages: 9.9 for 1913, and 172.2 for 2000.
  const back = adjustForInflation({ series: 'us-cpi', amount: 1722, from: '2000', to: 1913 });
  expect([back instanceof Decimal, String(back)]).toEqual([true, '99']);
  expect(String(priceIndexes({ series: 'us-cpi', from: '2000-07', to: '2000-01' }).years)).toBe('-0.5');
});

test('every listed series opens, and nothing else does', () => {
  expect(SERIES.map((series) => priceSeries({ series }).id)).toEqual(SERIES);
  for (const series of ['../../../package', 'deu', undefined, 5])
    expect(() => priceSeries({ series })).toThrow(refusal('series'));
  expect(() => priceIndexes({ series: 'us-cpi', from: 1900, to: 2000 })).toThrow(
    /nearest date that works is 1913/,
  );
  expect(() => adjustForInflation({ series: 'us-cpi', from: 1990, to: 2000 })).toThrow(refusal('amount'));
});

test('a typed number follows its locale, and says when that mattered', () => {
  const read = (locale) => readTypedNumber({ text: '1,250', locale });
  expect([String(read('en-GB').value), String(read('de-DE').value), read('de-DE').ambiguous]).toEqual([
    '1250',
    '1.25',
    true,
  ]);
  expect(readTypedNumber({ text: '12.5k' }).ambiguous).toBe(false);
  expect(() => readTypedNumber({ text: '5-6', kind: 'rate' })).toThrow(/That is a range/);
  for (const wrong of [{ text: 5 }, { locale: 'not a tag' }, { kind: 'date' }])
    expect(() => readTypedNumber({ text: '5', ...wrong })).toThrow(refusal(Object.keys(wrong)[0]));
});

test('reconciling counts the zeros of a figure given as text', () => {
  // 2000 × 1.01¹² = 2253.650…, and 2000 × 1.1268 = 2253.60.
  const [rounded] = reconcile({ observed: '2253.60', principal: 2000, annualRate: 0.12, years: 1 }).workings;
  expect(rounded.method.rounding).toEqual({ of: 'factor', places: 4 });
  const [whole] = reconcile({ observed: 2254, principal: 2000, annualRate: 0.12, years: 1 }).workings;
  expect([String(whole.method.compounding), whole.method.rounding]).toEqual(['12', undefined]);
});

test.each([
  [{ principal: 1e16 }, 'out-of-range'],
  [{ years: 1001 }, 'out-of-range'],
  [{ observed: '1.0000000000001' }, 'out-of-range'],
  [{ decimals: 1.5 }, 'out-of-range'],
  [{ tax: 1 }, 'out-of-range'],
  [{ figure: 'fee' }, 'invalid'],
  [{ start: '2024-02-30' }, 'invalid'],
])('reconciling refuses %o', (wrong, code) => {
  const sound = { observed: 110, principal: 100, annualRate: 0.1, years: 1 };
  expect(() => reconcile({ ...sound, ...wrong })).toThrow(refusal(Object.keys(wrong)[0], code));
});
