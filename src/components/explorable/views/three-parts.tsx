import model from '../../../lib/explorables/three-parts.ts';
import { GuessLine, Levels, Ruler } from '../axes.tsx';
import { scale, spaced } from '../geometry.ts';
import { Blocks, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 20], [14, 236]);
const [FLOOR, MOST] = [270, 50_000];
const y = scale([0, MOST], [FLOOR, 20]);

/** A level band, a straight wedge on it, and a curved one on that. */
const LAYERS = [
  { tone: 'principal', part: 'start', name: 'Principal', under: 'none', over: 'principal' },
  {
    tone: 'interest',
    part: 'simple',
    name: 'Interest on principal',
    under: 'principal',
    over: 'simpleAmount',
  },
  {
    tone: 'interest-on-interest',
    part: 'extra',
    name: 'Interest on interest',
    under: 'simpleAmount',
    over: 'amount',
  },
] as const;

export default view(model, ({ principal, balances, periods }, { format, guess }) => {
  const edges = balances.slice(0, periods + 1).map((balance) => ({ ...balance, none: 0, principal }));
  const now = (name: keyof (typeof edges)[number]): number => Number(edges[periods]?.[name]);
  const labels = spaced(
    LAYERS.map(({ under, over }) => y((now(under) + now(over)) / 2)),
    16,
  );
  return {
    height: 316,
    picture: (
      <>
        <Levels
          y={y}
          levels={[30_000, 40_000].filter((level) => Math.abs(level - (guess ?? 0)) > 3500)}
          across={[0, x(20) + 5]}
          write={format.sum}
        />
        {LAYERS.map(({ tone, part, name, under, over }, index) => (
          <>
            <Blocks
              boxes={edges.map((heights, year) => [
                [x(year) - 5, x(year) + 5],
                [y(heights[under]), y(heights[over])],
              ])}
              tone={tone}
              part={`${part} end`}
            />
            <Label at={[x(periods) + 11, labels[index] ?? 0]} anchor="start" tone={tone} small part={part}>
              {name}
            </Label>
          </>
        ))}
        <GuessLine value={guess} most={MOST} y={y} to={x(20) + 5} write={format.sum} />
        <Label
          at={[x(periods) + 11, Math.min(y(now('amount')), (labels[2] ?? 0) - 17)]}
          anchor="start"
          tone="total"
          strong
          part="end"
        >
          {format.money(now('amount'), 0)}
        </Label>
        <Ruler
          x={x}
          y={FLOOR}
          marks={[0, 5, 10, 15, 20]}
          tone="periods"
          write={(year) => String(year || 'Year')}
        />
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(periods, 'year'),
        text: String(periods),
        axis: 'x',
        place: (year) => [x(year), FLOOR + 22],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
