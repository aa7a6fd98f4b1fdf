// A calculator tells its answer four ways: as a number, a table, a chart and a sentence. They must agree.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../src/components/widget/at-build.ts';
import { open } from '../support/calculate.ts';
import { queries, USUAL } from '../support/queries.ts';
import { casesOf } from '../support/sample.ts';

/**
 * Which result the first table's columns end at (`last`) and add up to (`sum`), and which the chart's lines
 * or its whole `stack` end at.
 */
const AGREES = {
  'compound-factor': {
    last: { Amount: 'amount', Factor: 'factor' },
    sum: { Interest: 'interest' },
    stack: 'amount',
  },
  'compound-interest': {
    last: { Balance: 'amount' },
    sum: { Deposits: 'deposited', Interest: 'interest' },
    stack: 'amount',
  },
  'credit-card': { last: { Month: 'months' }, sum: { Interest: 'totalInterest' } },
  'factor-table': {
    last: {
      'F/P': 'fp',
      'P/F': 'pf',
      'F/A': 'fa',
      'A/F': 'af',
      'P/A': 'pa',
      'A/P': 'ap',
      'P/G': 'pg',
      'A/G': 'ag',
    },
  },
  inflation: { last: { Equivalent: 'equivalent' }, lines: { Equivalent: 'equivalent' } },
  loan: {
    last: { Payment: 'paymentCount', Paid: 'finalPayment' },
    sum: { Paid: 'totalPaid', Interest: 'totalInterest' },
  },
  'real-return': {
    last: { Nominal: 'amount', Real: 'realAmount', 'Cash, real': 'cashAmount' },
    lines: { Nominal: 'amount', Real: 'realAmount', 'Cash, real': 'cashAmount' },
  },
  timeline: { last: { Balance: 'value' } },
  tvm: { last: { Balance: '-fv' } },
  'variable-returns': {
    last: { Amount: 'amount', 'Factor so far': 'factor' },
    sum: { Change: 'gain' },
    lines: { Actual: 'amount', 'At the compound rate': 'amount' },
  },
};
/** Their tables and charts set the answer among other conventions, so they do not end at it. */
const COMPARING = ['day-count', 'doubling-time', 'rate-converter', 'reconcile'];
const LONGEST_SUMMED = 400;

const byId = (id) => calculators.find((declaration) => declaration.id === id);

/** Each claim that these inputs allow, as its name, the figure shown, and the result that it should equal. */
function claims(worked, { last = {}, sum = {}, lines = {}, stack }) {
  const [table] = worked.tables?.() ?? [];
  const cell = (label, row) => table?.row(row)[table.columns.findIndex((column) => column.label === label)];
  const total = (label) =>
    table?.length <= LONGEST_SUMMED && cell(label, table.length - 1) !== undefined
      ? Array.from({ length: table.length }, (_, row) => Number(cell(label, row) ?? 0)).reduce(
          (a, b) => a + b,
        )
      : undefined;
  const series = (worked.chart?.().layers ?? []).flatMap((layer) => layer.series ?? []);
  const end = (line) => line?.points.at(-1)?.[1];
  const each = (kind, columns, find) =>
    Object.entries(columns).map(([label, name]) => [`${kind} ${label}`, find(label), name]);
  return [
    ...each('last', last, (label) => cell(label, table?.length - 1)),
    ...each('sum of', sum, total),
    ...each('line', lines, (label) => end(series.find((line) => line.label === label))),
    ...(stack
      ? [
          [
            'stack',
            series.length
              ? series.filter(({ dashed }) => !dashed).reduce((top, line) => top + end(line), 0)
              : undefined,
            stack,
          ],
        ]
      : []),
  ].map(([claim, shown, name]) => {
    const value = worked.results.find((result) => result.name === name.replace('-', ''))?.value;
    return [claim, shown, value && Number(value) * (name.startsWith('-') ? -1 : 1)];
  });
}

test('every calculator is accounted for', () => {
  expect([...Object.keys(AGREES), ...COMPARING].sort()).toEqual(calculators.map(({ id }) => id).sort());
});

describe.each(Object.entries(AGREES))('%s', (id, rules) => {
  const declaration = byId(id);

  test('its example has every figure that is compared', () => {
    expect(claims(open(declaration).worked, rules).filter((claim) => claim.includes(undefined))).toEqual([]);
  });

  test('its table and chart end at its answer, and its columns add up', () => {
    const property = fc.property(queries(declaration, USUAL), (query) => {
      const { worked } = open(declaration, query);
      const all = worked ? claims(worked, rules).filter((claim) => !claim.includes(undefined)) : [];
      // Parts of opposite sign cancel, so the margin is a share of the largest figure.
      const margin = 1e-9 * Math.max(1e6, ...all.map(([, , result]) => Math.abs(result)));
      expect(all.filter(([, shown, result]) => !(Math.abs(Number(shown) - result) <= margin))).toEqual([]);
    });
    fc.assert(property, { numRuns: casesOf(100), examples: [['']], endOnFailure: true });
  });
});

const COMPOUNDING = {
  1: 'compounded yearly',
  4: 'compounded quarterly',
  12: 'compounded monthly',
  continuous: 'compounded continuously',
};
const TIMING = { end: 'at the end of each', begin: 'at the start of each' };

test.each([
  ['compound-interest', 'compounding', COMPOUNDING],
  ['compound-interest', 'timing', TIMING],
  ['tvm', 'compounding', COMPOUNDING],
  ['tvm', 'timing', TIMING],
  ['loan', 'compounding', COMPOUNDING],
  ['doubling-time', 'compounding', COMPOUNDING],
  [
    'day-count',
    'convention',
    { 'actual-365': 'Actual/365', 'actual-360': 'Actual/360', '30e-360': '30E/360' },
  ],
])('the sentence of %s names its %s, and no other', (id, field, words) => {
  const declaration = byId(id);
  const { inputs } = open(declaration).setup;
  for (const [value, said] of Object.entries(words)) {
    const { sentence } = open(declaration, { ...inputs, [field]: value }).worked;
    expect(Object.values(words).filter((phrase) => sentence.includes(phrase))).toEqual([said]);
  }
});
