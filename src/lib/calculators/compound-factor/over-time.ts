import type { Decimal } from '../../finance/decimal.ts';
import { type GrownSum, growSum } from '../../finance/growth.ts';
import type { Format } from '../../numbers/format.ts';
import { capital, plural } from '../../numbers/words.ts';
import type { Point, Series, XYChart } from '../../worked/chart.ts';
import { type Column, steppingNote, stops, type Table } from '../../worked/table.ts';
import type { Path } from '../../worked/worked.ts';
import { MOST_BARS, sampled } from '../common/samples.ts';
import { gainOrLoss } from '../common/words.ts';
import type { Solved } from './solved.ts';

function after({ principal, rate, periods: end, grown }: Solved, periods: Decimal | number): GrownSum {
  return end.eq(periods) ? grown : growSum({ principal, rate, periods });
}

function samples(solved: Solved): (pick: (sum: GrownSum) => Decimal) => Point[] {
  return sampled(solved.periods, (periods) => after(solved, periods));
}

export function growthPath(solved: Solved): Path {
  const { bare, period } = solved;
  const points = samples(solved)((sum) => sum.amount);
  return {
    x: capital(plural(period)),
    y: bare ? 'Factor' : 'Amount',
    kind: bare ? 'factor' : 'money',
    points,
  };
}

const LEFT = 'What is left';

export function growthChart(solved: Solved, format: Format): XYChart {
  const { principal, rate, periods, period, grown, bare } = solved;
  const points = samples(solved);
  const write = bare ? format.factor : format.money;
  const time = format.span(periods, period);
  const falls = rate.lt(0);
  // Within the first period, a fractional power earns less than simple interest: there is none on interest yet.
  const splits = periods.gt(1);

  const series: Series[] = falls
    ? [{ label: LEFT, tone: 'principal', points: points((sum) => sum.amount) }]
    : [
        { label: bare ? 'Start' : 'Principal', tone: 'principal', points: points(() => principal) },
        {
          label: 'Interest',
          tone: 'interest',
          points: points((sum) => (splits ? sum.simpleInterest : sum.interest)),
        },
      ];
  if (splits && !falls) {
    series.push({
      label: 'Interest on interest',
      tone: 'interest-on-interest',
      points: points((sum) => sum.interestOnInterest),
    });
  }

  const parts = grown.interest.isZero()
    ? 'no interest'
    : splits && write(grown.interestOnInterest) !== write(0)
      ? `${write(grown.simpleInterest)} of interest, and that interest has earned ${write(grown.interestOnInterest)} more`
      : `${write(grown.interest)} of interest`;
  return {
    summary: falls
      ? `Each ${period} takes the same share of a smaller amount. After ${time}, ${write(grown.amount)} is left.`
      : `After ${time}, the starting ${bare ? '1' : format.sum(principal)} has earned ${parts}.`,
    x: { label: capital(plural(period)), kind: periods.gte(2) ? 'count' : 'number' },
    y: { label: falls ? LEFT : bare ? 'Factor' : 'Amount', kind: bare ? 'factor' : 'money' },
    layers: [{ mark: periods.isInteger() && periods.lte(MOST_BARS) ? 'bars' : 'areas', series }],
  };
}

export function growthTable(solved: Solved): Table {
  const { rate, period, bare } = solved;
  const rows = stops(solved.periods);
  const amounts: Column[] = [
    { ...gainOrLoss(rate), kind: 'money' },
    { label: 'Amount', kind: 'money' },
  ];
  return {
    caption: `${capital(period)} by ${period}`,
    note: steppingNote(rows, period),
    columns: [
      { label: capital(period), kind: 'time' },
      { label: 'Factor', kind: 'factor' },
      ...(bare ? [] : amounts),
    ],
    length: rows.length,
    row(index) {
      const { factor, amount } = after(solved, rows.at(index));
      const gained = index ? amount.minus(after(solved, rows.at(index - 1)).amount) : undefined;
      return [rows.at(index), factor, gained, amount];
    },
  };
}
