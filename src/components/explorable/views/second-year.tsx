import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/second-year.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label } from '../marks.tsx';
import { Pieces } from '../Pieces.tsx';
import { view } from '../view.ts';

const x = scale([0, 2], [32, 268]);
const y = scale([0, 1440], [300, 24]);
const sides = (year: number): Point => [x(year) - 30, x(year) + 30];

export default view(model, (scene, { format }) => {
  const { principal, before, multiplier, piece, each, count, again, extra, end, done } = scene;
  const [swept, split] = [count * piece, Number(before) + Number(again)];
  const own = Math.min(swept, Number(principal));
  const bar = (year: number) => (
    <>
      <Pieces x={sides(year)} y={y} to={principal} each={piece} tone="principal" soft />
      {year > 0 && (
        <Pieces x={sides(year)} y={y} from={principal} to={before} each={piece} tone="interest" soft />
      )}
    </>
  );
  return {
    height: 348,
    picture: (
      <>
        {[0, 1, 2].map(bar)}
        <Pieces x={sides(1)} y={y} to={own} each={piece} tone="principal" />
        <Pieces x={sides(1)} y={y} from={principal} to={swept} each={piece} tone="interest" />
        {counting(1, count).map((paid) => (
          <Tile
            x={[sides(1)[1] + 3, sides(1)[1] + 37]}
            y={y(paid * piece) + 1.5}
            height={16}
            tone={paid * piece > own ? 'interest-on-interest' : 'interest'}
            solid={paid * piece > own}
            part={paid * piece > own ? 'extra' : 'again'}
          >
            +{format.number(each)}
          </Tile>
        ))}
        <Block x={sides(2)} y={[y(before), y(split)]} tone="interest" part="again" />
        <Block x={sides(2)} y={[y(split), y(end)]} tone="interest-on-interest" part="extra" />
        {[principal, before, end].map((sum, year) => (
          <Label at={[x(year), y(sum) - 11]} tone="total" strong>
            {format.sum(sum)}
          </Label>
        ))}
        {count > 0 && (
          <Label at={[sides(2)[1] + 6, y(1300)]} anchor="start" tone="interest" strong part="again">
            +{format.number(again)}
          </Label>
        )}
        {extra.gt(0) && (
          <Label
            at={[sides(2)[1] + 6, y(1420)]}
            anchor="start"
            tone="interest-on-interest"
            strong
            part="extra"
          >
            +{format.number(extra)}
          </Label>
        )}
        <Label at={[sides(2)[1] + 5, y(600)]} anchor="start" small>
          A copy
        </Label>
        <Label at={[sides(2)[1] + 5, y(600) + 14]} anchor="start" small>
          of year 1
        </Label>
        <Baseline y={y(0)} />
        {[1, 2].map((year) => (
          <Tile
            x={[x(year - 0.95), x(year - 0.05)]}
            y={y(0) + 6}
            solid={year === 1 || done}
            part="multiplier"
          >
            ×{year === 1 || done ? format.number(multiplier) : '?'}
          </Tile>
        ))}
        <Years x={x} y={338} last={2} />
      </>
    ),
    handles: [
      {
        field: 'paid',
        words: `${format.span(count, 'piece')} paid`,
        axis: 'y',
        place: (paid) => [sides(1)[0] - 18, y(paid * piece) - 8],
        object: [x(1), y(swept) - 8],
        tone: 'total',
      },
    ],
  };
});
