// Each figure is worked here in floats, as a bank would, and must be traced to its method.
import { expect, test } from 'vitest';
import { reconcile } from '../../src/lib/finance/index.ts';

const [PRINCIPAL, RATE, DEPOSIT] = [873_500, 0.0635, 4100];

/** The methods that give this figure, as plain data. */
function traced(figure, given) {
  const problem = { principal: PRINCIPAL, annualRate: RATE, years: 3, ...given };
  const { workings } = reconcile({ ...problem, observed: figure.toFixed(2) });
  expect(workings[0].value.toNumber()).toBeCloseTo(figure, 4);
  return JSON.parse(JSON.stringify(workings[0]));
}

/** Interest is counted for each day from 10 January 2023, and added every so many months. */
function dayByDay({ addsEvery, paysEvery, timing, yearDays }) {
  let [balance, accrued, month] = [PRINCIPAL + (timing === 'begin' ? DEPOSIT : 0), 0, 0];
  for (let day = 11; month < 36; day += 1) {
    accrued += (balance * RATE) / yearDays;
    if (new Date(Date.UTC(2023, 0, day)).getUTCDate() !== 10) continue;
    month += 1;
    if (month % addsEvery === 0) [balance, accrued] = [balance + accrued, 0];
    if (month % paysEvery === 0 && (timing === 'end' || month < 36)) balance += DEPOSIT;
  }
  return balance + accrued;
}

test.each([
  [1, 1, 'end', 365],
  [3, 1, 'begin', 365],
  [1, 3, 'end', 360],
  [12, 3, 'begin', 365],
  [Infinity, 1, 'end', 365],
])(
  'real days: added every %d months, paid in every %d at the %s, over %d',
  (addsEvery, paysEvery, timing, yearDays) => {
    const given = { deposit: DEPOSIT, depositsPerYear: 12 / paysEvery, start: '2023-01-10' };
    expect(traced(dayByDay({ addsEvery, paysEvery, timing, yearDays }), given)).toMatchObject({
      method: { compounding: addsEvery === Infinity ? 'simple' : String(12 / addsEvery), timing },
      days: { start: '2023-01-10', guessed: false, convention: `actual-${yearDays}` },
    });
  },
);

test('a term of whole days ends part-way through a month, before that month’s deposit', () => {
  // From 10 January, 45 days are 31 and 14.
  const figure = (PRINCIPAL * (1 + (RATE * 31) / 365) + DEPOSIT) * (1 + (RATE * 14) / 365);
  const given = { deposit: DEPOSIT, years: 45 / 365, start: '2023-01-10' };
  expect(traced(figure, given).method).toMatchObject({ compounding: '12', timing: 'end' });
});

const annuity = (rate, count) => ((1 + rate) ** count - 1) / rate;
const [YEARLY, MONTHLY] = [(1 + RATE) ** 3, (1 + RATE / 12) ** 36];
const SAVING = { deposit: DEPOSIT };

test.each([
  [{ compounding: '1', lumped: true }, SAVING, PRINCIPAL * YEARLY + 12 * DEPOSIT * annuity(RATE, 3)],
  // Within a year the twelve deposits are in for 11, 10, … 0 months, which is 5.5 years in all.
  [
    { compounding: '1', partPeriod: 'simple' },
    SAVING,
    PRINCIPAL * YEARLY + DEPOSIT * (12 + 5.5 * RATE) * annuity(RATE, 3),
  ],
  [{ compounding: '1', partPeriod: 'simple' }, { years: 3.5 }, PRINCIPAL * YEARLY * (1 + RATE / 2)],
  [
    { compounding: 'continuous' },
    SAVING,
    PRINCIPAL * Math.exp(3 * RATE) + DEPOSIT * annuity(Math.expm1(RATE / 12), 36),
  ],
  [{ compounding: '12', tax: { at: 'end' } }, { tax: 0.3 }, PRINCIPAL * (1 + 0.7 * (MONTHLY - 1))],
  [{ compounding: '12', tax: { at: 'source' } }, { tax: 0.3 }, PRINCIPAL * (1 + (0.7 * RATE) / 12) ** 36],
  [{ compounding: '12', rounding: { of: 'factor', places: 4 } }, {}, PRINCIPAL * Number(MONTHLY.toFixed(4))],
  [{ compounding: '12', rounding: { of: 'rate', places: 4 } }, {}, PRINCIPAL * 1.0053 ** 36],
])('a balance is traced to %j', (method, given, figure) => {
  expect(traced(figure, given).method).toMatchObject(method);
});
