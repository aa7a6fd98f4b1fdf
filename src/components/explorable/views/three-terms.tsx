import { signed } from '../../../lib/explorables/common/deal.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/three-terms.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Baseline, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3], [42, 318]);
const y = scale([0, 1728], [262, 8]);
const [WIDE, YEARS] = [42, 284];
const KEY = [
  ['PV, grown', 'principal', 'pv'],
  ['Each PMT, grown', 'deposits', 'pmt'],
  ['FV', 'total', 'fv'],
] as const;

export default view(model, ({ loan, payment, fv, year, ended }, { format }) => {
  /** A date's sums, head to tail: the loan goes up on the left, and the rest come down on the right. */
  function column(date: number) {
    const sums: [number, Tone, string][] = [
      [Number(loan[date]), 'principal', 'pv'],
      ...counting(1, date).map((due): [number, Tone, string] => [
        Number(payment[date - due]),
        'deposits',
        'pmt',
      ]),
    ];
    if (ended && date === year) sums.push([Number(fv), 'total', 'fv']);
    const now = date === year;
    let level = 0;
    const blocks = sums.map(([sum, tone, part]) => {
      const [from, to, side] = [level, (level += sum), x(date) - Math.sign(sum) * WIDE];
      return (
        <>
          <Block
            x={[x(date), side]}
            y={[y(from), y(to)]}
            tone={tone}
            look={now ? 'solid' : 'soft'}
            part={now ? part : undefined}
          />
          <Label at={[(x(date) + side) / 2, y((from + to) / 2)]} tone="total" reversed={now} bare small>
            {signed(sum, format)}
          </Label>
        </>
      );
    });
    return (
      <>
        {blocks}
        {date > 0 && level > 0 && (
          <>
            <Block x={[x(date) + 1, x(date) + WIDE]} y={[y(0), y(level)]} look="ghost" />
            <Label at={[x(date) + WIDE / 2, y(level / 2) - 7]} small bare>
              Owed
            </Label>
            <Label at={[x(date) + WIDE / 2, y(level / 2) + 7]} small bare>
              {format.number(level)}
            </Label>
          </>
        )}
      </>
    );
  }
  return {
    height: YEARS + 22,
    picture: (
      <>
        {counting(0, year).map(column)}
        {KEY.slice(0, ended ? 3 : year ? 2 : 1).map(([name, tone, part], row) => (
          <Label at={[0, 12 + row * 18]} anchor="start" tone={tone} strong part={part}>
            {name}
          </Label>
        ))}
        <Baseline y={y(0)} />
        <Years x={x} y={YEARS} last={3} />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: year ? `Year ${year}` : 'Today',
        text: year ? `Year ${year}` : 'Today',
        axis: 'x',
        place: (at) => [x(at), YEARS],
        tone: 'periods',
      },
    ],
  };
});
