import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-savers.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([20, 60], [14, 316]);
const [EARLY_ROW, LATE_ROW] = [238, 276];

export default view(model, ({ rate, stop, early, late, paths }, { format }) => {
  const y = scale([0, Math.max(190_000, Number(early), Number(late))], [204, 8]);
  const deposits = (from: number, to: number, row: number, tone: Tone, part: string) =>
    counting(from + 1, to).map((age) => (
      <Block x={[x(age) - 6.5, x(age)]} y={[row - 7, row + 7]} tone={tone} part={part} />
    ));
  return {
    height: 290,
    picture: (
      <>
        <Label at={[x(20), 12]} anchor="start" tone="rate" strong part="rate multiplier">
          Both earn {format.rate(rate)} a year
        </Label>
        <Label at={[x(20), 32]} anchor="start" tone="deposits" strong part="early">
          Early, at 60: {format.money(early, 0)}
        </Label>
        <Label at={[x(20), 52]} anchor="start" tone="second" strong part="late">
          Late, at 60: {format.money(late, 0)}
        </Label>
        <Line
          through={paths.map((at) => [x(at.age), y(at.late)])}
          tone="second"
          look="dashed-curve"
          part="late"
        />
        <Line
          through={paths.map((at) => [x(at.age), y(at.early)])}
          tone="deposits"
          look="curve"
          part="early"
        />
        <Dot at={[x(60), y(late)]} tone="second" hollow />
        <Dot at={[x(60), y(early)]} tone="deposits" />
        <Ruler
          x={x}
          y={y(0)}
          marks={[20, 30, 40, 50, 60]}
          tone="periods"
          write={(age) => (age === 40 ? 'Age 40' : String(age))}
        />
        {deposits(20, stop, EARLY_ROW + 6, 'deposits', 'count')}
        <Line
          through={[
            [x(stop), EARLY_ROW + 6],
            [x(60), EARLY_ROW + 6],
          ]}
          tone="deposits"
          look="dashed"
          part="wait"
        />
        <Label at={[x(60) + 4, EARLY_ROW + 6]} anchor="start" tone="deposits" small>
          Early
        </Label>
        {deposits(30, 60, LATE_ROW, 'second', 'late')}
        <Label at={[x(60) + 4, LATE_ROW]} anchor="start" tone="second" small>
          Late
        </Label>
      </>
    ),
    handles: [
      {
        field: 'stop',
        words: `Stops at ${stop}`,
        text: `stops at ${stop}`,
        axis: 'x',
        place: (age) => [x(age) + 53, EARLY_ROW + 6],
        tone: 'deposits',
        part: 'count',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        axis: 'y',
        place: (percent) => [
          x(60) + 21,
          y(percent ? (((1 + percent / 100) ** 30 - 1) / percent) * 100_000 : 30_000),
        ],
        tone: 'rate',
        part: 'rate',
      },
    ],
  };
});
