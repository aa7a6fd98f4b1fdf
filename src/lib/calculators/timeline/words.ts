import { dateName } from '../../finance/dates.ts';
import { type Decimal, snap } from '../../finance/decimal.ts';
import { type Clock, dateAt, type Span } from '../../finance/timeline/clock.ts';
import type { Row } from '../../finance/timeline/terms.ts';
import type { Format } from '../../numbers/format.ts';
import { yearsAndMonths } from '../common/words.ts';

/** "18 months", "90 days", "2.37 years": in the largest unit that makes it whole. */
function durationName(years: Decimal, format: Format): string {
  const [months, days] = [years.times(12), years.times(365)].map((count) => count.toDecimalPlaces(20));
  if (months?.isInteger())
    return months.abs().lt(24) && !snap(years).isInteger()
      ? format.span(months, 'month')
      : yearsAndMonths(years, format);
  return days?.isInteger() && years.decimalPlaces() > 4
    ? format.span(days, 'day')
    : format.span(snap(years), 'year');
}

/** "14 March 2026", "18 months", "the start". */
export function timeName(time: Decimal, clock: Clock, format: Format): string {
  const date = dateAt(clock, time);
  if (date) return dateName(date);
  if (time.isZero()) return 'the start';
  return durationName(time.abs(), format) + (time.isNegative() ? ' before the start' : '');
}

/** "on 14 March 2026", "after 18 months", "at the start". */
export function when(time: Decimal, clock: Clock, format: Format): string {
  const name = timeName(time, clock, format);
  return clock.origin
    ? `on ${name}`
    : time.isZero()
      ? `at ${name}`
      : time.isNegative()
        ? name
        : `after ${name}`;
}

function everyName({ years }: Span, format: Format): string {
  return `every ${durationName(years, format).replace(/^1 (?=\w+$)/, '')}`;
}

/** "$200 after 1 year", "12 payments of $200 every month, the first after 1 month". */
export function rowName(row: Row, amount: string, clock: Clock, format: Format): string {
  const first = when(row.time, clock, format);
  if (row.count === 1) return `${amount} ${first}`;
  const every = everyName(row.every, format);
  const changes = [
    !row.growth.isZero() && `, changing by ${format.rate(row.growth)} each time`,
    !row.step.isZero() && `, with ${format.sum(row.step)} added each time`,
  ];
  const series =
    row.count === Infinity
      ? `${amount} ${every} for ever`
      : `${format.count(row.count)} payments of ${amount} ${every}`;
  return `${series}${changes.filter(Boolean).join('')}, the first ${first}`;
}
