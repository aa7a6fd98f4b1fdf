import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amortize, loanCost, scheduleLoan } from '../../src/lib/finance/index.ts';

const cents = (amount) => amount.times(100).toNumber();
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rate = fc.integer({ min: 0, max: 3000 }).map((points) => points / 10_000);

const loans = fc
  .record({
    principal: fc.integer({ min: 500, max: 400_000 }),
    annualRate: rate,
    periods: fc.integer({ min: 6, max: 120 }),
    rateType: fc.constantFrom('nominal', 'effective', 'flat'),
    balloon: maybe(fc.integer({ min: 1, max: 500 })),
    extra: maybe(fc.integer({ min: 1, max: 90 })),
    changes: fc.array(
      fc.record({
        payment: fc.integer({ min: 1, max: 6 }),
        rate: maybe(rate),
        extra: maybe(fc.nat(200)),
        lump: maybe(fc.nat(5000)),
      }),
      { maxLength: 3 },
    ),
    dates: fc.constantFrom(
      {},
      { start: '2024-01-31' },
      { start: '2023-12-10', firstPayment: '2024-03-01' },
      { start: '2024-02-20', firstPayment: '2024-03-01' },
    ),
    convention: fc.constantFrom('actual-365', 'actual-360', 'actual-actual', '30e-360'),
    plan: fc.constantFrom('agreed', 'agreed', 'half-fortnightly'),
  })
  .map(({ dates, changes, ...loan }) => ({
    ...loan,
    ...dates,
    changes: changes.map((change) => (loan.rateType === 'flat' ? { ...change, rate: undefined } : change)),
  }));

test('with every option, rows are whole cents that add up, and the balance ends at exactly zero', () => {
  const property = fc.property(loans, (loan) => {
    const { rows, totalPaid, totalInterest } = scheduleLoan(loan);
    let [owed, paid] = [loan.principal * 100, 0];
    for (const row of rows) {
      const [payment, interest, principal] = [row.payment, row.interest, row.principal].map(cents);
      owed += interest - payment;
      paid += payment;
      if (
        !Number.isInteger(interest) ||
        payment < 0 ||
        interest + principal !== payment ||
        cents(row.balance) !== owed
      )
        expect.fail(`Row ${row.period} does not add up.`);
    }
    expect([owed, cents(totalPaid), cents(totalInterest)]).toEqual([0, paid, paid - loan.principal * 100]);
  });
  fc.assert(property, { numRuns: 200 });
});

test('paid as agreed, the last payment is the others’ plus the balloon, but for rounding', () => {
  const property = fc.property(loans, (given) => {
    const loan = {
      ...given,
      extra: 0,
      plan: 'agreed',
      changes: given.changes.map(({ payment, rate }) => ({ payment, rate })),
    };
    const { finalPayment, levels, paymentCount } = scheduleLoan(loan);
    expect(paymentCount).toBe(loan.periods);
    // Half a cent each time, grown at 30% for ten years.
    expect(Math.abs(finalPayment.minus(levels.at(-1).payment).toNumber() - (loan.balloon ?? 0))).toBeLessThan(
      8,
    );
  });
  fc.assert(property, { numRuns: 100 });
});

test('changes take effect at their payment', () => {
  const changes = [
    { payment: 2, rate: 0.2 },
    { payment: 3, lump: 10 },
  ];
  const { rows } = scheduleLoan({
    principal: 3310,
    annualRate: 0.1,
    periods: 3,
    paymentsPerYear: 1,
    changes,
  });
  // 3,641 − 1,331 = 2,310. At 20% over two years that takes 1,512: 2,772 − 1,512 = 1,260, and 1,260 × 1.2 = 1,512.
  expect(rows.map(({ payment, balance }) => `${payment} ${balance}`)).toEqual([
    '1331 2310',
    '1512 1260',
    '1512 0',
  ]);
  const extras = [
    { payment: 2, extra: 50 },
    { payment: 3, lump: 200 },
    { payment: 4, extra: 0 },
  ];
  const overpaid = scheduleLoan({ principal: 1000, annualRate: 0, periods: 10, changes: extras });
  expect(overpaid.rows.map(({ payment }) => Number(payment))).toEqual([100, 150, 350, 100, 100, 100, 100]);
});

test('dated payments keep their day of the month, and a long first period is charged by its days', () => {
  const loan = { principal: 36500, annualRate: 0.1, periods: 3 };
  expect(scheduleLoan({ ...loan, start: '2024-01-31' }).dates).toEqual([
    '2024-02-29',
    '2024-03-31',
    '2024-04-30',
  ]);
  // 10 a day, for 22 + 29 days.
  expect(
    String(scheduleLoan({ ...loan, start: '2024-01-10', firstPayment: '2024-03-01' }).rows[0].interest),
  ).toBe('510');
});

test('the APR counts an odd first period as Regulation Z does', () => {
  // Appendix J (c)(1)(ii): 6,000 lent on 10 February 1978, and 36 monthly payments of 200 from 1 April, is 11.82%.
  const loan = {
    principal: 6000,
    periods: 36,
    rateType: 'flat',
    start: '1978-02-10',
    firstPayment: '1978-04-01',
  };
  // The flat rate that charges 1,200 over those 1,115 days.
  const flat = { ...loan, annualRate: ((1200 / 6000) * 365) / 1115 };
  expect(String(scheduleLoan(flat).payment)).toBe('200');
  expect(loanCost(flat).apr.toFixed(4)).toBe('0.1182');
});

test('half each fortnight is 26 halves a year, at a 26th of the rate', () => {
  const { payment, paymentCount, rows } = scheduleLoan({
    principal: 260000,
    annualRate: 0.06,
    periods: 360,
    plan: 'half-fortnightly',
  });
  // Tables give 5.9955 a month for each 1,000.
  expect([String(payment), String(rows[0].interest)]).toEqual(['779.42', '600']);
  expect(paymentCount).toBe(Math.ceil(-Math.log(1 - 600 / 779.42) / Math.log(1 + 0.06 / 26)));
});

test('amortize goes on ignoring keys that it never took', () => {
  const loan = { principal: 1000, annualRate: 0.1, periods: 12 };
  expect(String(amortize({ ...loan, start: '2024-01-01', rateType: 'flat' }).payment)).toBe('87.92');
});

test.each([
  [{ balloon: 1001 }, /at most the loan/],
  [{ changes: [{ payment: 13, extra: 1 }] }, /^Row 1: .* from 1 to 12/],
  [{ rateType: 'flat', changes: [{ payment: 2, rate: 0.1 }] }, /flat rate .* cannot change/],
  [{ firstPayment: '2024-01-01' }, /date of the loan too/],
  [{ start: '2024-01-01', firstPayment: '2024-01-01' }, /must come after/],
  [{ start: '2024-01-01', paymentsPerYear: 5 }, /whole months apart/],
  [{ plan: 'half-fortnightly', paymentsPerYear: 4 }, /Only monthly/],
])('%o is refused', (terms, message) => {
  expect(() => scheduleLoan({ principal: 1000, annualRate: 0.1, periods: 12, ...terms })).toThrow(message);
});

const paid = ({ rows }) => rows.map(({ payment }) => payment.toFixed(2));

test('by the fortnight, an extra is halved, and a lump falls in the first fortnight of its month', () => {
  const changes = [
    { payment: 2, lump: 50 },
    { payment: 3, extra: 0.01 },
  ];
  const plan = 'half-fortnightly';
  const loan = scheduleLoan({ principal: 1200, annualRate: 0, periods: 12, extra: 20, changes, plan });
  // Month 2 starts 2⅙ fortnights in, and month 3 after 4⅓. Half a cent rounds up.
  expect(paid(loan).slice(0, 7)).toEqual(['60.00', '60.00', '60.00', '110.00', '60.00', '50.01', '50.01']);
});

test('by the fortnight, a new rate starts with the first fortnight of its month', () => {
  const changes = [{ payment: 7, rate: 0.26 }];
  const { rows } = scheduleLoan({
    principal: 1200,
    annualRate: 0,
    periods: 12,
    changes,
    plan: 'half-fortnightly',
  });
  // After 13 payments of 50, 1% of 550. Six monthly payments on 600 at 26% are 107.72 each.
  expect([12, 13].map((at) => `${rows[at].interest} ${rows[at].payment}`)).toEqual(['0 50', '5.5 53.86']);
});

test('a flat loan’s payments add up to the quoted total, with a balloon and with rounding', () => {
  const flat = { rateType: 'flat', annualRate: 0.1, periods: 3, paymentsPerYear: 1 };
  // 1,000 + 300 of interest, less the balloon of 200, in three.
  const loan = scheduleLoan({ ...flat, principal: 1000, balloon: 200 });
  expect([...paid(loan), loan.totalInterest.toFixed(2)]).toEqual(['366.67', '366.67', '566.66', '300.00']);
  // Five payments of a rounded-up cent would be more than the 3 cents owed.
  expect(paid(scheduleLoan({ ...flat, annualRate: 0, periods: 6, principal: 0.03 })).at(-1)).toBe('0.03');
});

test('paying a flat loan early saves interest at its true rate', () => {
  // Two payments of 1,210 repay 2,100 at a true 10%: 1,100 + 1,000. That is 320 of interest, or 7.619% flat.
  const flat = { rateType: 'flat', principal: 2100, annualRate: 160 / 2100, periods: 2, paymentsPerYear: 1 };
  expect(paid(scheduleLoan(flat))).toEqual(['1210.00', '1210.00']);
  for (const more of [
    { extra: 100 },
    { changes: [{ payment: 1, extra: 100 }] },
    { changes: [{ payment: 2 }, { payment: 1, lump: 100 }] },
  ])
    expect(paid(scheduleLoan({ ...flat, ...more }))).toEqual(['1310.00', '1100.00']);
});

test.each([
  [13, '2024-02-07'],
  [26, '2024-01-24'],
  [52, '2024-01-17'],
  [365, '2024-01-11'],
  [4, '2024-04-10'],
])('at %i payments a year, the first falls on %s', (paymentsPerYear, firstPayment) => {
  const loan = { principal: 36_500, annualRate: 0.1, periods: 2, paymentsPerYear, start: '2024-01-10' };
  const days = (Date.parse(firstPayment) - Date.parse(loan.start)) / 86_400_000;
  // The loan costs 10 a day.
  expect(scheduleLoan(loan).rows[0].interest.toNumber()).toBe(days * 10);
});

test('a dated loan compounds over its real days', () => {
  const loan = {
    principal: 10_000,
    annualRate: 0.1,
    periods: 1,
    start: '2023-01-01',
    firstPayment: '2024-12-31',
  };
  // 730 days are two years: 1.05⁴ = 1.21550625, and e^0.2 = 1.2214028.
  expect(paid(scheduleLoan({ ...loan, compounding: 2 }))).toEqual(['12155.06']);
  expect(paid(scheduleLoan({ ...loan, compounding: 'continuous' }))).toEqual(['12214.03']);
});
