import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../../src/lib/finance/index.ts';
import { casesOf, someOf } from '../support/sample.ts';
import { FLOW, SOUND_CALLS } from './sound-calls.ts';

const { Decimal, FinanceError } = library;
const EXTREMES = [
  '1e999999999',
  '1e-999999999',
  '9e999999999999999',
  '1e-999999999999999',
  '1e2000',
  '1e-2000',
  '1e60',
  '1e-60',
  1e15,
  1e-15,
  1e308,
  5e-324,
];
const NUMBERS = [
  ...EXTREMES.flatMap((size) => [size, `-${size}`]),
  ...[
    0,
    -0,
    1,
    -1,
    0.5,
    2.5,
    999,
    10_000,
    31_622_400,
    2 ** 53,
    `-0.${'9'.repeat(80)}`,
    `1.${'0'.repeat(80)}1`,
  ],
  ...['continuous', 'simple', 'end', undefined],
];
const ODD = [
  ...[
    null,
    NaN,
    Infinity,
    -Infinity,
    true,
    5n,
    Symbol('x'),
    '',
    ' ',
    'abc',
    '0x10',
    '5%',
    '0000-01-01',
    '9999-12-31',
  ],
  ...[
    '7'.repeat(1e6),
    `${'7'.repeat(9000)}x`,
    {},
    Object.create(null),
    () => 1,
    new Date(0),
    new Date(NaN),
    new Map(),
  ],
  ...[
    [],
    [[1]],
    [null],
    [Symbol('x')],
    ['1e999999999', '1e-999999999'],
    new Array(1e9),
    { toStringTag: '[object Decimal]' },
  ],
  ...[
    new Decimal(NaN),
    new Decimal(Infinity),
    new Decimal('1e9000000000000000'),
    new Decimal('1e-9000000000000000'),
  ],
];
const VALUES = someOf([...NUMBERS, ...ODD]);

// A test's own time limit cannot stop a loop, so a hang would never be reported. This one can.
const watched =
  (work) =>
  (...given) =>
    void runInNewContext('run()', { run: () => work(...given) }, { timeout: 55_000 });

/** A call gives finite numbers or a deliberate FinanceError: one with a `cause` was caught by the last resort. */
function expectSound(call, label) {
  let outcome;
  try {
    outcome = call();
  } catch (error) {
    if (error instanceof FinanceError && !error.cause && error.field && !/undefined/.test(error.message))
      return;
    expect.fail(`${label} threw ${error.cause ?? error}`);
  }
  const text = JSON.stringify(outcome, (key, value) =>
    key === 'period' ? 0 : typeof value === 'number' ? String(value) : value,
  );
  expect(text, label).not.toMatch(/NaN|Infinity|null/);
}
const show = (value) => inspect(value, { maxStringLength: 40, depth: 1 });

test('every export is fuzzed', () => {
  expect(Object.keys(library).sort()).toEqual(
    [...Object.keys(SOUND_CALLS), 'CONVENTIONS', 'Decimal', 'FinanceError', 'roundTo'].sort(),
  );
});

test.each(Object.entries(SOUND_CALLS))(
  '%s survives any one argument',
  watched((name, sound) => {
    library[name](sound);
    for (const value of VALUES) {
      expectSound(() => library[name](value), `${name}(${show(value)})`);
      for (const key of Object.keys(sound))
        expectSound(() => library[name]({ ...sound, [key]: value }), `${name} with ${key}: ${show(value)}`);
    }
  }),
);

test.each(Object.entries(SOUND_CALLS))(
  '%s survives several extremes at once',
  watched((name, sound) => {
    const change = fc.tuple(fc.constantFrom(...Object.keys(sound)), fc.constantFrom(...NUMBERS));
    const property = fc.property(fc.array(change, { minLength: 2, maxLength: 4 }), (changes) => {
      const listed = changes.map(([key, value]) => [
        key,
        Array.isArray(sound[key]) ? [value, 1, value] : value,
      ]);
      expectSound(
        () => library[name]({ ...sound, ...Object.fromEntries(listed) }),
        `${name} ${fc.stringify(listed)}`,
      );
    });
    fc.assert(property, { numRuns: casesOf(100), endOnFailure: true });
  }),
);

test.each(['amount', 'rate', 'time'])(
  'a timeline that seeks its %s survives any one value in a row',
  watched((unknown) => {
    const change = { rate: 0.06, time: 2, compounding: 4 };
    const solve = (flow, rate) => () =>
      library.solveTimeline({
        flows: [flow, { amount: -2000, time: 0, [unknown]: 'x' }, { amount: 100, time: 3 }],
        rates: [{ rate: 0.05 }, rate],
      });
    for (const value of [...VALUES, 'forever', 'x', '2024-02-30']) {
      for (const key of Object.keys(FLOW))
        expectSound(solve({ ...FLOW, [key]: value }, change), `flow with ${key}: ${show(value)}`);
      for (const key of Object.keys(change))
        expectSound(solve(FLOW, { ...change, [key]: value }), `rate with ${key}: ${show(value)}`);
    }
  }),
);

const plan = library.savingsPlan(SOUND_CALLS.savingsPlan);
test.each([
  ['roundTo', library.roundTo],
  ['a loan’s between', library.amortize(SOUND_CALLS.amortize).between],
  ['a card’s between', library.payOffCard(SOUND_CALLS.payOffCard).between],
  ['a plan’s at', plan.at],
  ['a plan’s atPeriod', plan.atPeriod],
])(
  '%s survives any two arguments',
  watched((name, method) => {
    for (const first of VALUES)
      for (const second of VALUES)
        expectSound(() => method(first, second), `${name}(${show(first)}, ${show(second)})`);
  }),
);

test('an argument that throws as it is read is the cause of a FinanceError', () => {
  const cause = new RangeError('Not today.');
  const given = {
    get rate() {
      throw cause;
    },
  };
  expect(() => library.compoundFactor(given)).toThrow(
    expect.objectContaining({ name: 'FinanceError', cause }),
  );
});
