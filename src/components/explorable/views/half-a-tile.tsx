import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/half-a-tile.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 2], [36, 262]);
const y = scale([0, 160], [280, 8]);
const [HALVES, WHOLE] = [y(0) + 28, y(0) + 56];

export default view(model, ({ values, half, whole, end, met, stops }, { format }) => ({
  height: 364,
  picture: (
    <>
      {values.map((value, step) => {
        const sides: Point = [x(step) - 33, x(step) + 33];
        const before = values[step - 1];
        return (
          <>
            {before && <Block x={sides} y={[y(value), y(before)]} tone="loss" look="ghost" />}
            {before && <Line through={`M${x(step - 1) + 33} ${y(before)}H${sides[0]}`} look="dashed" />}
            <Block x={sides} y={[y(0), y(value)]} tone="principal" look={step === 1 ? 'solid' : 'soft'} />
            <Label at={[x(step), y(0) - 13]} tone="total" reversed={step === 1} bare strong small>
              {upTo(1, value, format)} mg
            </Label>
            <Label at={[x(step), y(0) + 14]} tone="periods" small>
              {['16 hours', '24 hours', '32 hours'][step]}
            </Label>
          </>
        );
      })}
      <Line through={`M${x(2) - 40} ${y(end)}H358`} tone="total" look="curve" />
      <Label at={[358, y(end) - 25]} anchor="end" tone="total" small>
        Must be
      </Label>
      <Label at={[358, y(end) - 11]} anchor="end" tone="total" strong>
        {format.number(end)} mg
      </Label>
      <Baseline y={y(0)} />
      {[0, 1].map((step) => (
        <Tile x={[x(step) + 1, x(step + 1) - 1]} y={HALVES} height={24} solid={met} part="half">
          ½ tile: ×{upTo(3, half, format)}
        </Tile>
      ))}
      <Tile x={[x(0) + 1, x(2) - 1]} y={WHOLE} height={24} part="whole">
        Together they must make ×{format.number(whole)}
      </Tile>
    </>
  ),
  handles: [
    {
      field: 'half',
      stops,
      words: `${upTo(1, values[1] ?? 0, format)} milligrams`,
      axis: 'y',
      place: (share) => [x(1), y(share * Number(values[0])) + 16],
      object: [x(1), y(values[1] ?? 0) + 62],
      tone: 'principal',
    },
  ],
}));
