// A timeline's value in floats, as a function of its unknown. It steers searches and draws curves.
import { type Decimal, ONE, roughLogOf, ZERO } from '../decimal.ts';
import { firstWhere } from '../roots.ts';
import { paymentsOf } from './series.ts';
import { filledIn, MAX_TIMELINE_PAYMENTS, type Stretch, type Terms } from './terms.ts';

/** What the payments of each sign are worth, as logarithms so that nothing overflows. NaN where there is no value. */
export interface Sides {
  plus: number;
  minus: number;
}

interface RoughStretch {
  from: number;
  /** ln of the factor for some years, which are negative going back. */
  log(years: number): number;
  simple: boolean;
}

const number = (value: Decimal | 'x', x: number): number => (value === 'x' ? x : value.toNumber());

function roughStretch({ from, rate: given, compounding }: Stretch<'x'>, x: number): RoughStretch {
  const [rate, simple] = [number(given, x), compounding === 'simple'];
  const force =
    typeof compounding === 'string' ? rate : Number(compounding) * Math.log1p(rate / Number(compounding));
  const log = (years: number): number =>
    simple ? Math.sign(years) * Math.log1p(rate * Math.abs(years)) : force * years;
  return { from: number(from, x), log, simple };
}

/** As `moverTo`, in logarithms. */
function roughMover(stretches: readonly RoughStretch[], at: number): (time: number) => number {
  const indexAt = (time: number): number =>
    firstWhere((index) => (stretches[index]?.from ?? 0) > time, 1, stretches.length - 1) - 1;
  const [home, onward] = [indexAt(at), [] as number[]];
  function within(index: number, time: number): number {
    const edge = index === home ? at : (stretches[index < home ? index + 1 : index]?.from ?? at);
    onward[index] ??= index === home ? 0 : within(index + Math.sign(home - index), edge);
    return (stretches[index]?.log(edge - time) ?? 0) + onward[index];
  }
  return (time) => within(indexAt(time), time);
}

const addLogs = (a: number, b: number): number =>
  b === -Infinity ? a : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

export function roughSides(terms: Terms<'x'>): (x: number) => Sides {
  const { rows, clock } = filledIn(terms, ZERO);
  const listed = rows.map((row) =>
    row.count === Infinity
      ? []
      : Array.from(paymentsOf(row, clock), ({ time, amount }) => ({
          time: time.toNumber(),
          sign: amount.s,
          log: roughLogOf(amount.abs()),
        })),
  );

  return (x) => {
    const sides = { plus: -Infinity, minus: -Infinity };
    const add = (sign: number, log: number): void => {
      const side = sign < 0 ? 'minus' : 'plus';
      if (sign) sides[side] = addLogs(sides[side], log);
    };
    const at = number(terms.at, x);
    const stretches = terms.stretches
      .map((stretch) => roughStretch(stretch, x))
      .sort((a, b) => a.from - b.from);
    const shared = roughMover(stretches, at);

    for (const [index, row] of terms.rows.entries()) {
      const rates = row.own ? [{ ...roughStretch(row.own, x), from: -Infinity }] : stretches;
      const move = row.own ? roughMover(rates, at) : shared;
      for (const { time, sign, log } of listed[index] ?? [])
        add(sign, log + move(time + (row.time === 'x' ? x : 0)));
      const last = rates.at(-1);
      if (row.count < Infinity || !last) continue;

      // One by one up to the last change of rate, and then the sums of endless geometric series.
      const [start, every, step] = [number(row.time, x), row.every.years.toNumber(), row.step.toNumber()];
      const [size, growth] = [roughLogOf(row.amount.abs()), Math.log(ONE.plus(row.growth).toNumber())];
      const before = rates.length > 1 ? Math.max(0, Math.ceil((last.from - start) / every)) : 0;
      if (last.simple || before > MAX_TIMELINE_PAYMENTS) return { plus: NaN, minus: NaN };
      const endless = (ratio: number): number => -Math.log(-Math.expm1(ratio));
      const back = last.log(-every);
      for (let place = 0; place <= before; place += 1) {
        const [moved, tail] = [move(start + place * every), place === before];
        add(row.amount.cmp(0), size + place * growth + moved + (tail ? endless(growth + back) : 0));
        const steps = tail
          ? Math.log(place + Math.exp(back + endless(back))) + endless(back)
          : Math.log(place);
        add(Math.sign(step), Math.log(Math.abs(step)) + steps + moved);
      }
    }
    add(-terms.equals.cmp(0), roughLogOf(terms.equals.abs()));
    return sides;
  };
}
