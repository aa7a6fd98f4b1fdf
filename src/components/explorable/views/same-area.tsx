import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/same-area.ts';
import { Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Block, Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 1], [50, 240]);
const y = scale([0, 1], [276, 86]);
const percents = scale([18, 30], [130, 326]);
const RAIL = y(0) + 48;

export default view(model, (scene, { format }) => {
  const [side, mean, kept] = [Number(scene.side), Number(scene.meanSide), Number(scene.kept)];
  const poured = kept + Number(scene.trimmed) / (side - kept);
  return {
    height: RAIL + 24,
    picture: (
      <>
        <Area
          within={(
            [
              [0, 0],
              [side, 0],
              [side, kept],
              [kept, kept],
              [kept, side],
              [0, side],
            ] as const
          ).map(([across, up]) => [x(across), y(up)])}
          tone="principal"
          look="soft"
          part="factor"
        />
        <Block x={[x(kept), x(side)]} y={[y(kept), y(side)]} tone="loss" look="faint" />
        <Blocks
          boxes={[
            [
              [x(0), x(kept)],
              [y(side), y(mean)],
            ],
            [
              [x(side), x(mean)],
              [y(0), y(kept)],
            ],
          ]}
          tone="principal"
          look="ghost"
        />
        <Block x={[x(kept), x(side)]} y={[y(kept), y(poured)]} tone="principal" part="factor" />
        {poured < side - 0.12 && (
          <Label at={[x((kept + side) / 2), y((poured + side) / 2)]} tone="loss" bare>
            Missing
          </Label>
        )}
        {poured > kept + 0.1 && (
          <Label at={[x((kept + side) / 2), y((poured + kept) / 2)]} reversed small>
            Trimmings
          </Label>
        )}
        <Line
          through={`M${x(0)} ${y(0)}V${y(side)}H${x(side)}V${y(0)}Z`}
          tone="rate"
          look="curve"
          part="side"
        />
        <Rail across={[percents(18), percents(30)]} y={RAIL} tone="rate">
          Steady return
        </Rail>
        <Label at={[x(0), 14]} anchor="start" tone="principal" strong>
          Trimmed off: {upTo(3, scene.trimmed, format)}
        </Label>
        <Label at={[x(mean), 14]} anchor="end" tone="loss" strong>
          Corner: {upTo(3, scene.hole, format)}
        </Label>
        <Label at={[percents(30), RAIL - 23]} small>
          Mean
        </Label>
        <Label at={[x(0) - 8, y(side / 2)]} anchor="end" tone="rate" strong part="side">
          {upTo(3, scene.side, format)}
        </Label>
        <Label at={[x(side / 2), y(0) + 14]} tone="rate" strong part="side">
          {upTo(3, scene.side, format)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `A steady ${format.rate(scene.rate)}`,
        text: format.rate(scene.rate),
        axis: 'x',
        place: (percent) => [percents(percent), RAIL],
        tone: 'rate',
        part: 'side',
      },
    ],
  };
});
