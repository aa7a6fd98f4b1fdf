import model from '../../../lib/explorables/two-savers.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([20, 60], [30, 350]);

export default view(model, ({ rate, stop, early, late, bars, deposit }, { format }) => {
  const first = bars[0]?.value ?? 0;
  const y = scale([0, Math.max(20_200, Number(first))], [226, 16]);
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
        <Label at={[356, 10]} anchor="end" small>
          What each {format.sum(deposit)} is worth at 60
        </Label>
        <Label at={[356, 32]} anchor="end" tone="deposits" strong part="early">
          Early bars: {format.money(early, 0)}
        </Label>
        <Label at={[356, 52]} anchor="end" tone="second" strong part="late">
          Late bars: {format.money(late, 0)}
        </Label>
        <Label at={[356, 72]} anchor="end" tone="rate" strong part="rate multiplier">
          At {format.rate(rate)} a year
        </Label>
        <Label at={[x(20) + 4, y(first) - 9]} anchor="start" tone="deposits" small>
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
