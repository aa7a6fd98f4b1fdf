import { describe, expect, test } from 'vitest';
import { calculators } from '../../src/components/widget/at-build.ts';
import { FUNCTION_NAMES } from '../../src/lib/worked/function-names.ts';
import { printWorking } from '../../src/lib/worked/print-working.ts';
import { open } from '../support/calculate.ts';
import { sweep } from '../support/edges.ts';
import { casesOf } from '../support/sample.ts';

const byId = (id) => calculators.find((declaration) => declaration.id === id);
const SUM = String.raw`\$[\d,]+(?:\.\d+)?`;
const NOTHING = String.raw`(\$0(\.00)?|0(\.0+)?%)(?![\d.,]\d)`;
const number = (text) => Number(text.replace(/[$,]/g, ''));

function said({ worked, shown, problem }) {
  if (!worked) return problem ? [problem] : [];
  return [
    worked.sentence,
    ...(worked.notes ?? []).map(({ text }) => text),
    worked.chart?.().summary ?? '',
    ...worked.steps().map(({ say }) => say),
    ...Object.values(shown),
  ];
}

/** Wordings that are wrong whatever the inputs. */
const NEVER = {
  'a plural of one':
    /(?<![\d.,])1 (full |whole )?(year|quarter|month|week|fortnight|day|hour|minute|period|payment|withdrawal|time)s\b/,
  'a singular of several':
    /(?<![\d.,])([02-9]|\d[\d.,]+) (full |whole )?(year|month|week|day|period|payment|withdrawal)\b/,
  'a verb with the wrong sign': /\b(saves?|earns?|earned|costs?|loses?|gains?|pay|receive|takes|buys) −\$?\d/,
  'a difference of nothing': new RegExp(
    `\\b(saves?|costs?|lose|gain) ${NOTHING}|(?<![\\d.,])${NOTHING} (too|more|less)\\b`,
  ),
  'a range of one value': new RegExp(`(from|of) (−?${SUM}) to \\2(?![\\d.,]?\\d)`),
  'the last of one': /\b1 \w+, the last|Repeat .* takes 1 month/,
  'a negative share': /, −\$[\d,.]+ is interest/,
};

/** Claims that can be checked against the inputs and the results. Each gives false where the words mislead. */
const CLAIMS = {
  'grows or shrinks as it says'({ worked }) {
    const [, start, verb, end] =
      new RegExp(`^(${SUM}) (grows to|shrinks to|is still) (${SUM})`).exec(worked.sentence) ?? [];
    return !verb || Math.sign(number(end) - number(start)) === { g: 1, s: -1, i: 0 }[verb[0]];
  },
  'does not speak of growth without it': ({ setup: { inputs } }, text) =>
    Number(inputs.rate) > 0 ||
    inputs.solve === 'rate' ||
    inputs.unit === 'multiplier' ||
    !/grows? money|would have earned/.test(text),
  'does not call one payment regular': ({ shown }, text) =>
    (shown.paymentCount !== '1' && shown.months !== '1 month') ||
    !/each time|Paying .* each month|Of the last|Each payment/.test(text),
  'tells a loan’s time in whole periods': ({ shown }, text) =>
    !shown.paymentCount || !/\d\.\d+ years/.test(text),
  'adds a loan’s payments up to what it costs'({ worked, shown, setup }) {
    if (shown.paymentCount !== '1') return true;
    const total = worked.results
      .find(({ name }) => name === 'totalInterest')
      .value.plus(setup.inputs.principal);
    return total.eq(number(new RegExp(SUM).exec(worked.sentence)[0]));
  },
  'counts the payments that an account would take'({ worked, setup: { inputs } }, text) {
    const practice = /In practice there would be (?:([\d,]+) full)?[^$]*(\$[\d,.]+\d)?/.exec(text);
    if (!practice) return true;
    const [pv, pmt, fv] = [inputs.pv, inputs.pmt, inputs.fv].map(Number);
    const growth = 1 + worked.results[1].value.toNumber();
    const period = (balance, paid) =>
      inputs.timing === 'begin' ? (balance + paid) * growth : balance * growth + paid;
    let balance = pv;
    for (let made = 0; made < number(practice[1] ?? '0'); made += 1) balance = period(balance, pmt);
    const gap = period(balance, Math.sign(pmt) * number(practice[2] ?? '0')) + fv;
    const notYet = (balance + fv) * (pv + fv) > 0;
    return notYet && (practice[2] ? Math.abs(gap) < 0.01 * growth + 0.01 : gap * (pv + fv) <= 0);
  },
};

describe.each(calculators.map(({ id }) => id))('%s', (id) => {
  test('says nothing false at its edges', () => {
    const all = sweep(
      byId(id),
      Number(process.env.SWEEP ?? (id === 'reconcile' ? 25 : Math.max(40, casesOf(120)))),
    );
    const faults = all.flatMap((opened) => {
      const text = said(opened).join('\n');
      const { worked, format, query } = opened;
      const functions = worked?.spreadsheet?.formula.match(/[A-Z]+(?=\()/g) ?? [];
      return [
        ...Object.entries(NEVER).map(
          ([fault, pattern]) => pattern.test(text) && `${fault} (${pattern.exec(text)[0]})`,
        ),
        ...Object.entries(CLAIMS).map(
          ([claim, holds]) => worked && !holds(opened, text) && `not true that it ${claim}`,
        ),
        worked &&
          printWorking(worked.steps(), format).some(({ holds }) => !holds) &&
          'a bare line of working',
        ...functions.map((name) => !FUNCTION_NAMES[name] && `no other names for ${name}`),
      ].flatMap((fault) => (fault ? `${query}: ${fault}` : []));
    });
    expect(faults).toEqual([]);
    expect(all.filter(({ worked }) => worked).length).toBeGreaterThan(all.length / 5);
  });
});

test.each([
  // After 17 years the balance is 4,876.06, and an 18th year's interest makes it 5,119.86.
  ['tvm?solve=periods&rate=5&pv=-1000&pmt=-100&fv=5000', '17 full payments, and interest does the rest'],
  // 1,000 → 500 → 550 owed; then 1,000 → 600 → 160 → 176 owed.
  ['tvm?solve=periods&rate=10&pv=1000&pmt=-600', '1 full payment, then a last one of $550.00'],
  ['tvm?solve=periods&rate=10&pv=1000&pmt=-500', '2 full payments, then a last one of $176.00'],
  ['tvm?solve=periods&rate=10&pv=1000&pmt=-2000', 'just one payment, of $1,100.00'],
  ['tvm?solve=pmt&periods=10&rate=0&pv=0.01', 'pay less than $0.01 at the end of each year'],
  ['tvm?periods=0&rate=10&pv=-1000&pmt=-50', 'you pay $1,000 now and receive $1,000 at the finish'],
  ['loan?principal=1000&rate=5&periods=12&extra=5000', 'One payment of $1,004.17 repays $1,000 in 1 month'],
  [
    'loan?principal=1000&rate=5&periods=12&extra=5000',
    'you make one payment of $1,004.17, finish 11 months sooner',
  ],
  ['loan?principal=10000&rate=6&periods=52&paymentsPerYear=52&extra=10', 'finish 2 weeks sooner'],
  ['loan?principal=5400&rate=0&periods=54&paymentsPerYear=52', 'repays $5,400 in 1 year and 2 weeks'],
  ['loan?principal=250000&rate=-4.8&periods=60&extra=114', 'and pay $738.89 more in all'],
  ['loan?principal=1200&rate=0&periods=12&extra=100', 'finish 6 months sooner, and save no interest'],
  ['loan?principal=1000&rate=60&periods=1000', '$50.00 a month, with a last payment of $1,050.00, repays'],
  ['credit-card?balance=100&rate=12&payment=500', 'One payment of $101.00 clears $100 in 1 month'],
  ['doubling-time?rate=7.85', 'The rule of 72 is within 0.05% of that.'],
  [
    'compound-factor?solve=periods&principal=50000&amount=51000&rate=0.375&period=month',
    'it takes 6 whole months',
  ],
  ['compound-interest?deposit=100&years=1&rate=0', '$100 at the end of each month comes to $1,200'],
  ['compound-interest?deposit=100&years=1&rate=0&timing=begin', '$100 at the start of each month'],
  [
    'compound-interest?deposit=100&months=1&rate=0',
    'One deposit of $100 at the end of the first month comes to $100',
  ],
  [
    'compound-interest?principal=50&deposit=100&years=0.05&rate=0',
    'before the first deposit, so $50 comes to $50',
  ],
  ['compound-interest?principal=50&deposit=-100&years=1&rate=0', 'It pays 1 withdrawal, of $50.00.'],
  [
    'compound-interest?principal=250&deposit=-100&depositsPerYear=52&rate=0',
    'empties the account after 3 weeks',
  ],
  ['credit-card?balance=3000&rate=0&payment=0.01', 'The least payment that would clear it is $0.30, but'],
  ['compound-interest?deposit=-100&years=1', 'nothing to withdraw'],
  ['rate-converter?rate=-10&from=1&to=1', 'shrinks money as fast as −10%'],
  ['day-count?principal=1000&rate=-5', 'loses $50.00 in simple interest'],
  ['real-return?rate=-5&tax=20', 'A loss is not taxed'],
  ['variable-returns?principal=100&returns=25;-20', '$100 ends where it began after 2 periods'],
  ['inflation?series=custom&amount=100&laterAmount=125', 'has just kept up with prices: it buys the same.'],
  [
    'inflation?series=custom&from=2020&to=2000&amount=100&laterAmount=250',
    'buys 100% more than $100 in 2020',
  ],
])('%s says “%s”', (link, words) => {
  const [id, query] = link.split('?');
  expect(said(open(byId(id), query)).join('\n')).toContain(words);
});

test.each([
  ['principal=18750&rate=13&periods=60', String.raw`\\frac\{.*18.*750.* \\times 0\.13\}\{12\}.*203\.13`],
  ['principal=18750&rate=13&periods=1', String.raw`\\frac\{0\.13\}\{12\}.*953\.13`],
])('the working of a loan of %s reaches an exact half cent', (query, line) => {
  const { worked, format } = open(byId('loan'), query);
  const printed = printWorking(worked.steps(), format);
  expect(printed.filter(({ holds }) => !holds)).toEqual([]);
  expect(printed.flatMap(({ tex }) => tex).join('\n')).toMatch(new RegExp(line));
});

test('a savings table puts deposits and interest under their own headings', () => {
  const query = 'principal=1000&rate=10&years=1&deposit=30&depositsPerYear=1';
  const [table] = open(byId('compound-interest'), query).worked.tables();
  const row = table.columns.map(({ label }, at) => [label, Number(table.row(1)[at])]);
  expect(Object.fromEntries(row)).toEqual({ Year: 1, Deposits: 30, Interest: 100, Balance: 1130 });
});
