import { Decimal, type Numeric, roundTo, ZERO } from '../../finance/decimal.ts';
import { growSum } from '../../finance/growth.ts';
import { futureValue } from '../../finance/tvm.ts';
import type { Format } from '../../numbers/format.ts';
import { counting } from './formula.ts';

export const KEYS = { n: 'N', rate: 'I/Y', pv: 'PV', pmt: 'PMT', fv: 'FV' } as const;
export type Key = keyof typeof KEYS;
export const KEY_ORDER = Object.keys(KEYS) as Key[];

/** The five keys, with the rate as a decimal. */
export type Deal = Record<Key, Decimal>;

/** The loan in the lesson on the five keys. Its payments do not quite clear it. */
export const LOAN: Deal = {
  n: new Decimal(3),
  rate: new Decimal('0.2'),
  pv: new Decimal(1000),
  pmt: new Decimal(-400),
  fv: ZERO,
};

/** The lesson's opening puzzle: a saver who types no minus. */
export const PUZZLE = { n: 2, rate: 0.1, pv: 1000, pmt: 0 };

/** A deal's running total, with its sums added by their signs. */
export interface Running {
  deal: Deal;
  /** Each payment's date, and the total just before and after it. If N is not whole, the last is smaller. */
  payments: { year: Decimal; before: Decimal; after: Decimal }[];
  /** Just before FV, and just after. */
  last: Decimal;
  end: Decimal;
}

export function runningTotal(deal: Deal): Running {
  const { n, rate, pv, pmt, fv } = deal;
  const after = (periods: Decimal): Decimal =>
    futureValue({ rate, periods, presentValue: pv, payment: pmt }).neg();
  const payments = counting(1, n.ceil().toNumber()).map((count) => {
    const [from, year] = [new Decimal(count - 1), Decimal.min(count, n)];
    return {
      year,
      before: growSum({ principal: after(from), rate, periods: year.minus(from) }).amount,
      after: after(year),
    };
  });
  const last = roundTo(after(n), 2);
  return { deal, payments, last, end: last.plus(roundTo(fv, 2)) };
}

/** To the nearest whole, and always with its sign: +1,100 or −400. */
export function signed(value: Numeric, format: Format): string {
  const whole = roundTo(value, 0);
  return `${whole.gt(0) ? '+' : ''}${format.number(whole, 0)}`;
}

/** A term of a sum, after its first: "+ 1,100" or "− 400". */
export function term(value: Numeric, format: Format): string {
  const whole = roundTo(value, 0);
  return ` ${whole.lt(0) ? '−' : '+'} ${format.number(whole.abs(), 0)}`;
}
