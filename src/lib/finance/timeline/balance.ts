import type { CalendarDate } from '../dates.ts';
import { Decimal, snap, sumOf, ZERO } from '../decimal.ts';
import { cachedByGap } from '../stepwise.ts';
import { dateAt } from './clock.ts';
import { legFactor, legsBetween } from './moving.ts';
import { countBefore, type Payment, paymentsOf } from './series.ts';
import { MAX_TIMELINE_PAYMENTS, type Row, type Stretch, type Terms } from './terms.ts';
import { total } from './value.ts';

/** A time at which money moves, or the time of valuation. */
export interface Moment {
  time: Decimal;
  date?: CalendarDate;
  payments: (Payment & { row: Row })[];
}

export interface Balance {
  paid: Decimal;
  interest: Decimal;
  /** What the payments so far are worth, just after these. */
  balance: Decimal;
}

/** A row that lasts for ever is listed for this many payments, or to the end of the others. */
const ENDLESS_SHOWN = 30;

export function momentsOf({ rows, clock, at }: Terms): Moment[] {
  const listed = (row: Row, end: number): Moment['payments'] =>
    Array.from(paymentsOf(row, clock, 0, end), (payment) => ({ ...payment, row }));
  const finite = rows.flatMap((row) => (row.count < Infinity ? listed(row, row.count) : []));
  const endless = rows.filter(({ count }) => count === Infinity);
  const horizon = [
    ...finite.map(({ time }) => time),
    ...endless.map(({ time, every }) => time.plus(every.years.times(ENDLESS_SHOWN - 1))),
  ].reduce((latest, time) => Decimal.max(latest, time), at);
  const most = Math.ceil(MAX_TIMELINE_PAYMENTS / endless.length);
  const payments = [
    ...finite,
    ...endless.flatMap((row) => listed(row, Math.min(most, countBefore(row, horizon.plus('1e-20'))))),
  ];

  const moments = new Map<string, Moment>();
  for (const payment of [...payments, undefined]) {
    const time = payment?.time ?? at;
    const key = time.toFixed(30);
    const moment = moments.get(key) ?? { time, date: payment?.date ?? dateAt(clock, time), payments: [] };
    if (payment) moment.payments.push(payment);
    moments.set(key, moment);
  }
  return [...moments.values()].sort((a, b) => a.time.cmp(b.time));
}

/** The money under one list of rates. Simple interest earns nothing itself until its stretch ends. */
function potUnder(stretches: readonly Stretch[]): (from: Decimal, to: Decimal, paid: Decimal) => Decimal {
  const factors = new Map(
    stretches.map((stretch) => [stretch, cachedByGap((years) => legFactor({ stretch, years }))]),
  );
  let [earning, accrued] = [ZERO, ZERO];
  let current: Stretch | undefined;
  return (from, to, paid) => {
    for (const { stretch, years } of legsBetween(stretches, from, to)) {
      if (stretch !== current) [earning, accrued, current] = [earning.plus(accrued), ZERO, stretch];
      if (stretch.compounding === 'simple') accrued = accrued.plus(earning.times(stretch.rate).times(years));
      else earning = earning.times(factors.get(stretch)?.(years) ?? 1);
    }
    // What a solved rate leaves in the guard digits would otherwise grow into a visible sum.
    earning = snap(earning).eq(snap(paid).neg()) ? ZERO : earning.plus(paid);
    return sumOf(earning, accrued);
  };
}

/** The balance at each moment in turn. */
export function* runningBalance({ rows, stretches }: Terms, moments: readonly Moment[]): Generator<Balance> {
  const pots = [undefined, ...rows.flatMap(({ own }) => own ?? [])].map((own) => ({
    own,
    advance: potUnder(own ? [own] : stretches),
  }));
  let previous: { time: Decimal; balance: Decimal } | undefined;
  for (const { time, payments } of moments) {
    const paidUnder = (own?: Stretch): Decimal =>
      total(payments.flatMap(({ row, amount }) => (row.own === own ? amount : [])));
    const balance = total(
      pots.map(({ own, advance }) => advance(previous?.time ?? time, time, paidUnder(own))),
    );
    const paid = total(payments.map(({ amount }) => amount));
    yield { paid, balance, interest: sumOf(balance, paid.neg(), (previous?.balance ?? ZERO).neg()) };
    previous = { time, balance };
  }
}
