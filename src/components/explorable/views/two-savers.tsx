import model from '../../../lib/explorables/two-savers.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([20, 60], [30, 350]);

export default view(model, ({ rate, stop, early, late, bars, deposit }, { format }) => {
  const first = bars[0]?.value ?? 0;
  const y = scale([0, Math.max(20_200, Number(first))], [226, 24]);
  const long = scale([0, Math.max(240_000, Number(early), Number(late))], [0, 230]);
  const totals = [
    ['Early', early, 'deposits', 'early'],
    ['Late', late, 'second', 'late'],
  ] as const;
  return {
    height: 272,
    picture: (
      <>
        {bars.map(({ age, value }) => (
          <Block
            x={[x(age - 1), x(age)]}
            y={[y(0), y(value)]}
            tone={age <= stop ? 'deposits' : 'second'}
            part={age <= stop ? 'early' : 'late'}
          />
        ))}
        <Label at={[356, 8]} anchor="end" tone="rate" strong part="rate multiplier">
          Totals at 60, at {format.rate(rate)} a year
        </Label>
        {totals.map(([name, total, tone, part], row) => (
          <>
            <Label at={[356, 27 + row * 32]} anchor="end" tone={tone} strong part={part}>
              {name} saver: {format.money(total, 0)}
            </Label>
            <Block x={[356 - long(total), 356]} y={[36 + row * 32, 46 + row * 32]} tone={tone} part={part} />
          </>
        ))}
        <Label at={[x(20) + 4, y(first) - 14]} anchor="start" tone="deposits" small>
          {format.money(first, 0)}
        </Label>
        <Line
          through={[
            [x(stop), y(0) + 20],
            [x(stop), y(bars[stop - 21]?.value ?? 0) - 6],
          ]}
          tone="periods"
          look="curve"
        />
        <Ruler
          x={x}
          y={y(0)}
          marks={[20, 30, 40, 50, 60]}
          tone="periods"
          write={(age) => (age === 20 ? 'Age 20' : String(age))}
        />
      </>
    ),
    handles: [
      {
        field: 'stop',
        words: `Stops at ${stop}`,
        text: String(stop),
        axis: 'x',
        place: (age) => [x(age), y(0) + 22],
        tone: 'periods',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        axis: 'y',
        place: (percent) => [15, y(deposit * (1 + percent / 100) ** 39)],
        tone: 'rate',
        part: 'rate',
      },
    ],
  };
});
