import model from '../../../lib/explorables/npv-curve.ts';
import { Baseline, Ruler } from '../axes.tsx';
import { between, scale, trace } from '../geometry.ts';
import { Block, Bracket, Dot, Label, Line } from '../marks.tsx';
import { Stack } from '../Stack.tsx';
import { view } from '../view.ts';

const x = scale([0, 50], [32, 292]);
const FLOOR = 280;
const tall = scale([0, 2200], [0, 256]);
const y = scale([0, 2200], [FLOOR, FLOOR - 256]);
/** Moves a label off a line that would strike it through. */
const clearOf = (line: number, label: number): number =>
  label < line ? Math.min(label, line - 10) : Math.max(label, line + 10);

export default view(model, ({ blocks, total, totals, npv, rate, cost }, { format }) => {
  const percent = Number(rate) * 100;
  const side = x(percent) + 22;
  let stacked = 0;
  return {
    height: 334,
    picture: (
      <>
        <Line through={`M0 ${y(cost)}H360`} tone="principal" look="dashed-curve" part="cost" />
        <Stack
          values={blocks}
          x={[side - 44, side]}
          floor={FLOOR}
          tall={tall}
          format={format}
          part={(index) => `total year${index + 1}`}
        />
        {blocks.map((block, index) => (
          <Label
            at={[side + 4, clearOf(y(cost), y((stacked += Number(block)) - Number(block) / 2))]}
            anchor="start"
            tone="deposits"
            small
          >
            Year {index + 1}
          </Label>
        ))}
        <Label
          at={[percent > 28 ? 2 : 358, y(cost) + 13]}
          anchor={percent > 28 ? 'start' : 'end'}
          tone="principal"
          strong
          part="cost"
        >
          Cost: {format.sum(cost)}
        </Label>
        <Line through={trace(between(totals), [0, percent], x, y)} tone="total" look="curve" />
        {npv.lt(0) ? (
          <Block x={[side - 44, side]} y={[y(cost), y(total)]} tone="loss" look="ghost" part="npv" />
        ) : (
          <Bracket from={[side - 52, y(cost)]} to={[side - 52, y(total)]} tone="total" part="npv" />
        )}
        <Dot at={[x(percent), y(total)]} tone="total" />
        <Label
          at={[x(percent) + (percent > 30 ? 0 : 4), Math.min(y(total), y(cost)) - 13]}
          anchor={percent > 30 ? 'middle' : 'start'}
          tone={npv.lt(0) ? 'loss' : 'total'}
          strong
          part="npv"
        >
          Gap: {format.money(npv, 0)}
        </Label>
        <Baseline y={FLOOR} />
        <Ruler
          x={x}
          y={FLOOR}
          marks={[0, 10, 20, 30, 40, 50]}
          tone="rate"
          write={(at) => format.rate(at / 100)}
        />
        <Label at={[x(25), FLOOR + 46]} tone="rate" small>
          What money earns elsewhere
        </Label>
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        object: [x(percent), FLOOR - 60],
        axis: 'x',
        place: (at) => [x(at), FLOOR + 20],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
