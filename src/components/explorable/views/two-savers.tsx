import model from '../../../lib/explorables/two-savers.ts';
import { Rail, Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Block, Blocks, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([20, 60], [24, 350]);
const percents = scale([4, 8], [90, 326]);
const [FLOOR, RATES] = [276, 342];

export default view(model, ({ rate, stop, early, late, bars, deposit }, { format }) => {
  const first = bars[0]?.value ?? 0;
  const y = scale([0, Math.max(20_200, Number(first))], [FLOOR, 100]);
  const long = scale([0, Math.max(240_000, Number(early), Number(late))], [0, 358]);
  const savers = [
    ['Early', early, 'deposits', 'early', bars.filter(({ age }) => age <= stop)],
    ['Late', late, 'second', 'late', bars.filter(({ age }) => age > stop)],
  ] as const;
  return {
    height: 364,
    picture: (
      <>
        {savers.map(([name, total, tone, part, own], row) => (
          <>
            <Label at={[0, 9 + row * 42]} anchor="start" tone={tone} strong part={part}>
              {name} saver, at 60: {format.money(total, 0)}
            </Label>
            <Block x={[0, long(total)]} y={[19 + row * 42, 37 + row * 42]} tone={tone} part={part} />
            <Blocks
              boxes={own.map(({ age, value }) => [
                [x(age - 1), x(age)],
                [FLOOR, y(value)],
              ])}
              tone={tone}
              part={part}
            />
          </>
        ))}
        <Label at={[x(20), y(first) - 9]} anchor="start" tone="deposits" small>
          The {format.sum(deposit)} paid in at 21 becomes {format.money(first, 0)}
        </Label>
        <Ruler
          x={x}
          y={FLOOR}
          marks={[20, 30, 40, 50, 60]}
          tone="periods"
          write={(age) => (age === 20 ? 'Age 20' : String(age))}
        />
        <Rail across={[percents(4), percents(8)]} y={RATES} tone="rate">
          Rate
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'stop',
        words: `Stops at ${stop}`,
        text: String(stop),
        axis: 'x',
        place: (age) => [x(age), FLOOR + 22],
        tone: 'periods',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(clamp(percent, 3.5, 8)), RATES],
        tone: 'rate',
        part: 'rate',
      },
    ],
  };
});
