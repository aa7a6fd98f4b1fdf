import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/join-the-tiles.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile, Years } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line, Power } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [30, 328]);
const y = scale([0, 2074], [186, 22]);
const [TILES, TALL] = [y(0) + 24, 44];

export default view(model, ({ years, count, tile, factor, principal }, { format }) => {
  const last = years.length - 1;
  const middle = x(count / 2);
  return {
    height: TILES + TALL + 44,
    picture: (
      <>
        {years.map(({ amount: balance, simpleAmount }, year) => {
          const isSkipped = year > 0 && year < count;
          const part = year ? (year === last ? 'end' : undefined) : 'start';
          const tone = year ? 'muted' : 'principal';
          const look = isSkipped ? 'ghost' : part ? 'solid' : 'soft';
          const sides: Point = [x(year) - 26, x(year) + 26];
          return (
            <>
              <Block
                x={sides}
                y={[y(0), y(isSkipped ? balance : principal)]}
                tone="principal"
                look={look}
                part={part}
              />
              {year > 0 && !isSkipped && (
                <>
                  <Block
                    x={sides}
                    y={[y(principal), y(simpleAmount)]}
                    tone="interest"
                    look={look}
                    part={part}
                  />
                  <Block
                    x={sides}
                    y={[y(simpleAmount), y(balance)]}
                    tone="interest-on-interest"
                    look={look}
                    part={part}
                  />
                </>
              )}
              <Label
                at={[x(year), y(balance) - 10]}
                tone={year === last ? 'total' : tone}
                strong={Boolean(part)}
                part={part}
              >
                {!isSkipped && digits(balance, format)}
              </Label>
            </>
          );
        })}
        <Baseline y={y(0)} />
        <Years x={x} y={y(0) + 12} last={last} />
        <Block x={[x(0), x(count) - 1]} y={[TILES, TILES + TALL]} tone="rate" part="factor" />
        <g font-size="16">
          <Label at={[middle, TILES + (count > 1 ? 15 : TALL / 2)]} reversed strong>
            ×{factor}
          </Label>
        </g>
        {count > 1 && (
          <Label at={[middle, TILES + 33]} reversed small>
            {Array(count).fill(tile).join(' × ')} = {tile}
            <Power>{count}</Power>
          </Label>
        )}
        {counting(count + 1, last).map((year) => (
          <Tile x={[x(year - 1) + 1, x(year) - 1]} y={TILES} height={TALL} part="rest">
            ×{tile}
          </Tile>
        ))}
        <Line through={`M${x(count)} ${TILES}v${TALL + 12}`} tone="rate" look="curve" />
      </>
    ),
    handles: [
      {
        field: 'joined',
        words: `${format.span(count, 'tile')} in one`,
        axis: 'x',
        place: (tiles) => [x(tiles), TILES + TALL + 20],
        object: [x(count), TILES + TALL / 2],
        tone: 'rate',
        part: 'factor',
      },
    ],
  };
});
