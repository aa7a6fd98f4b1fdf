import { periodName } from '../../declaration/choice-fields.ts';
import type { Decimal } from '../../finance/decimal.ts';
import { balanceAfter } from '../../finance/tvm.ts';
import type { Format } from '../../numbers/format.ts';
import { capital, plural } from '../../numbers/words.ts';
import type { Layer, XYChart } from '../../worked/chart.ts';
import { steppingNote, stops, type Table } from '../../worked/table.ts';
import type { Tone } from '../../worked/tone.ts';
import type { Keys } from './solved.ts';

type Arrow = Extract<Layer, { mark: 'arrows' }>['arrows'][number];

const MOST_ARROWS = 25;
/** The shortest arrow, as a share of the longest, so that a small payment can still be seen. */
const SHORTEST = 0.3;

export function timeline(keys: Keys, format: Format): XYChart {
  const { pv, pmt, fv, periods, timing } = keys;
  const largest = [pv, pmt, fv]
    .map((amount) => amount.abs())
    .reduce((most, size) => (size.gt(most) ? size : most));
  const arrows: Arrow[] = [];
  function add(time: number, amount: Decimal, tone: Tone, label?: string): void {
    if (amount.isZero()) return;
    const length = amount.s * (SHORTEST + (1 - SHORTEST) * amount.abs().div(largest).toNumber());
    const below = arrows.find(({ to }) => to[0] === time && to[1] * length > 0)?.to[1] ?? 0;
    arrows.push({ from: [time, below], to: [time, below + length], tone, label });
  }

  const dates = stops(periods.ceil(), MOST_ARROWS);
  const all = Array.from({ length: dates.length }, (_, index) =>
    Math.min(Number(dates.at(index)), periods.toNumber()),
  );
  const paid = timing === 'begin' ? all.slice(0, -1) : all.slice(1);
  paid.forEach((time, index) =>
    add(time, pmt, 'deposits', index === paid.length >> 1 ? `PMT ${format.sum(pmt)}` : undefined),
  );
  add(0, pv, 'principal', `PV ${format.sum(pv)}`);
  add(periods.toNumber(), fv, 'total', `FV ${format.sum(fv)}`);

  const thinned =
    dates.step > 1 && !pmt.isZero() ? ` One payment in every ${format.count(dates.step)} is drawn.` : '';
  return {
    summary: `Arrows up are money that you receive, and arrows down money that you pay. They are not to scale.${thinned}`,
    x: {
      label: capital(plural(periodName(keys.paymentsPerYear))),
      kind: periods.gte(2) ? 'count' : 'number',
    },
    y: { label: 'Cash flow', kind: 'number', hidden: true },
    layers: [{ mark: 'arrows', arrows }],
  };
}

export function balanceTable({ pv, pmt, periods, periodic, timing, paymentsPerYear }: Keys): Table {
  const period = periodName(paymentsPerYear);
  const rows = stops(periods);
  const balance = (index: number): Decimal =>
    balanceAfter({ presentValue: pv, payment: pmt, timing, rate: periodic, periods: rows.at(index) });
  return {
    caption: `${capital(period)} by ${period}`,
    note:
      steppingNote(rows, period) ??
      'A positive balance is money that you owe. A negative one is owed to you.',
    columns: [
      { label: capital(period), kind: 'time' },
      { label: 'Payment', kind: 'money', tone: 'deposits' },
      { label: 'Interest', kind: 'money', tone: 'interest' },
      { label: 'Balance', kind: 'money' },
    ],
    length: rows.length,
    row(index) {
      if (!index) return [0, undefined, undefined, pv];
      const paid = pmt.times(rows.at(index)).minus(pmt.times(rows.at(index - 1)));
      const closing = balance(index);
      return [rows.at(index), paid, closing.minus(balance(index - 1)).minus(paid), closing];
    },
  };
}
