import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/growth-and-decay.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { Dot, Label, Line, Glide, Power } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [48, 318]);
const [FLOOR, CEILING] = [262, 58];

export default view(model, ({ rate, rising, falling, log }, { format }) => {
  // In doublings. These hold every rate that the handle reaches, and widen only for a link's.
  const top = Math.max(3, Math.ceil(Math.log2(Number(rising[10]))));
  const bottom = Math.min(-4, Math.floor(Math.log2(Number(falling[10]))));
  const [ordinary, doublings] = [
    scale([0, 2 ** top], [FLOOR, CEILING]),
    scale([bottom, top], [FLOOR, CEILING]),
  ];
  const y: Scale = log ? (value) => doublings(Math.log2(Number(value))) : ordinary;
  const every = Math.ceil((top - bottom) / 8);
  const levels = log
    ? counting(bottom, top)
        .filter((power) => power % every === 0)
        .map((power) => 2 ** power)
    : counting(0, 8).map((eighth) => (eighth * 2 ** top) / 8);
  const lines = [
    [rising, 'interest', 'growth up'],
    [falling, 'loss', 'decay down'],
  ] as const;
  return {
    height: 288,
    picture: (
      <>
        {levels.map((level) => (
          <>
            <Line
              through={[
                [x(0), y(level)],
                [x(10), y(level)],
              ]}
              look="grid"
            />
            <Label at={[x(0) - 8, y(level)]} anchor="end" small>
              {level && level < 1 / 64 ? (
                <>
                  1/2<Power>{-Math.log2(level)}</Power>
                </>
              ) : level && level < 1 ? (
                `1/${1 / level}`
              ) : (
                level
              )}
            </Label>
          </>
        ))}
        {lines.map(([values, tone, part]) => (
          <>
            <Line
              through={values.map((value, year) => [x(year), y(value)])}
              tone={tone}
              look="curve"
              part={part}
            />
            {values.map((value, year) => (
              <Glide by={[x(year), y(value)]}>
                <Dot at={[0, 0]} radius={3.5} tone={tone} />
              </Glide>
            ))}
          </>
        ))}
        <Label at={[x(0) + 6, CEILING + 13]} anchor="start" tone="interest" strong part="up">
          +{format.rate(rate)} a year
        </Label>
        <Label at={[x(0) + 6, CEILING + 31]} anchor="start" tone="loss" strong part="down">
          −{format.rate(rate)} a year
        </Label>
        <Ruler x={x} y={FLOOR} marks={[0, 2, 4, 6, 8, 10]} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        axis: 'y',
        place: (percent) => [x(10) + 20, y((1 + percent / 100) ** 10)],
        tone: 'rate',
        part: 'up',
      },
    ],
    switches: [
      { text: 'Ordinary scale', at: [106, 22], width: 132, sets: { scale: 'linear' }, pressed: !log },
      { text: 'Log scale', at: [248, 22], width: 132, sets: { scale: 'log' }, pressed: log },
    ],
  };
});
