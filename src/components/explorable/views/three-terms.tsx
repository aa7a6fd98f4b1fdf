import { signed } from '../../../lib/explorables/common/deal.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/three-terms.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [30, 252]);
const y = scale([0, 1728], [150, 8]);
const HALF = 24;
const YEARS = 314;

export default view(model, ({ loan, payment, fv, year, ended, total }, { format }) => {
  /** Below the line, on a date: the depth of the payments up to one of them. */
  const depth = (due: number, date: number): number =>
    counting(1, due).reduce((all, each) => all + Number(payment[date - each]), 0);
  const block = (date: number, from: number, to: number, tone: Tone, part: string) => (
    <>
      <Block
        x={[x(date) - HALF, x(date) + HALF]}
        y={[y(from), y(to)]}
        tone={tone}
        look={date === year ? 'solid' : 'soft'}
        part={date === year ? part : undefined}
      />
      <Label at={[x(date), y((from + to) / 2)]} tone="total" reversed={date === year} bare small>
        {signed(to - from, format)}
      </Label>
    </>
  );
  const band = (date: number, before: Point, after: Point, tone: Tone) => (
    <Area
      within={[
        [x(date - 1) + HALF, y(before[0])],
        [x(date - 1) + HALF, y(before[1])],
        [x(date) - HALF, y(after[1])],
        [x(date) - HALF, y(after[0])],
      ]}
      tone={tone}
    />
  );
  const names = [
    ['PV, grown', 200, 'principal', 'pv'],
    ['PMT, grown', depth(year, year) / 2, 'deposits', 'pmt'],
    ['FV', depth(year, year) + Number(fv) / 2, 'total', 'fv'],
  ] as const;
  return {
    height: 336,
    picture: (
      <>
        {counting(0, year).map((date) => (
          <>
            {date > 0 && band(date, [0, Number(loan[date - 1])], [0, Number(loan[date])], 'principal')}
            {block(date, 0, Number(loan[date]), 'principal', 'pv')}
            {counting(1, date).map((due) => (
              <>
                {due < date &&
                  band(
                    date,
                    [depth(due - 1, date - 1), depth(due, date - 1)],
                    [depth(due - 1, date), depth(due, date)],
                    'deposits',
                  )}
                {block(date, depth(due - 1, date), depth(due, date), 'deposits', 'pmt')}
              </>
            ))}
          </>
        ))}
        {ended && block(year, depth(year, year), depth(year, year) + Number(fv), 'total', 'fv')}
        {names.slice(0, ended ? 3 : 2).map(([name, level, tone, part]) => (
          <Label at={[x(year) + HALF + 5, y(level)]} anchor="start" tone={tone} strong part={part}>
            {name}
          </Label>
        ))}
        {!ended && (
          <>
            <Block
              x={[x(year) + HALF + 3, x(year) + HALF + 11]}
              y={[y(-depth(year, year)), y(loan[year] ?? 0)]}
              tone="total"
            />
            <Label at={[x(year) + HALF + 15, y(loan[year] ?? 0) + 8]} anchor="start" tone="total" small>
              Still owed: {format.number(total)}
            </Label>
          </>
        )}
        <Line through={`M0 ${y(0)}H360`} tone="total" />
        <Years x={x} y={YEARS} last={3} />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: `Year ${year}`,
        axis: 'x',
        place: (at) => [x(at), YEARS],
        tone: 'periods',
      },
    ],
  };
});
