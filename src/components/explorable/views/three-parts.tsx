import model from '../../../lib/explorables/three-parts.ts';
import { GuessLine, Levels, Rail, Ruler, yearMark } from '../axes.tsx';
import { scale, spaced } from '../geometry.ts';
import { Blocks, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 20], [14, 228]);
const [FLOOR, MOST] = [262, 57_000];
const y = scale([0, MOST], [FLOOR, 14]);
const percents = scale([1, 9], [120, 312]);
const RATES = FLOOR + 66;

/** A level band, a straight wedge on it, and a curved one on that. */
const LAYERS = [
  ['principal', 'start end', 'Principal'],
  ['interest', 'end', 'Interest on principal'],
  ['interest-on-interest', 'end', 'Interest on interest'],
] as const;

export default view(model, ({ rate, bars, parts, isPuzzle }, { format, guess: given }) => {
  const guess = isPuzzle ? given : undefined;
  const years = bars.length - 1;
  const beside = Math.max(x(years) + 11, 60);
  const last = (bars[years] ?? []).map(y);
  const labels = spaced(
    LAYERS.map((_, layer) => ((last[layer] ?? 0) + (last[layer + 1] ?? 0)) / 2 - 10),
    29,
  );
  return {
    height: RATES + 22,
    picture: (
      <>
        <Levels
          y={y}
          levels={[20_000, 30_000, 40_000, 50_000].filter((level) => Math.abs(level - (guess ?? 0)) > 3800)}
          across={[0, x(20) + 5]}
          write={format.sum}
        />
        {LAYERS.map(([tone, part, name], layer) => (
          <>
            <Blocks
              boxes={bars.map((levels, year) => [
                [x(year) - 5, x(year) + 5],
                [y(levels[layer] ?? 0), y(levels[layer + 1] ?? 0)],
              ])}
              tone={tone}
              part={part}
            />
            <Label at={[beside, labels[layer] ?? 0]} anchor="start" tone={tone} small>
              {name}
            </Label>
            <Label at={[beside, (labels[layer] ?? 0) + 13]} anchor="start" tone={tone} strong small>
              {format.money(parts[layer] ?? 0, 0)}
            </Label>
          </>
        ))}
        <GuessLine value={guess} most={MOST} y={y} to={x(years) + 5} write={format.sum} />
        <Label at={[beside - 5, (last[3] ?? 0) - 9]} anchor="end" tone="total" strong part="end">
          {format.money(bars[years]?.[3] ?? 0, 0)}
        </Label>
        <Ruler x={x} y={FLOOR} marks={[0, 5, 10, 15, 20]} tone="periods" write={yearMark} />
        <Rail across={[percents(1), percents(9)]} y={RATES} tone="rate">
          Rate
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(years, 'year'),
        text: `${years} yr`,
        axis: 'x',
        place: (year) => [x(year), FLOOR + 22],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'rate',
        words: format.rate(rate),
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(percent), RATES],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
