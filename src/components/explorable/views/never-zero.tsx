import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/never-zero.ts';
import { Ruler, Tile, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Area, Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 29], [16, 350]);
const y = scale([0, 20_000], [284, 164]);
const LENS = { left: 60, right: 356, top: 2, bottom: 194 };
const lensX = scale([0, 4], [LENS.left + 36, LENS.right - 36]);

export default view(model, ({ values, year, inView, multiplier, zoom, halfLife, half }, { format }) => {
  // The first bar is as tall as the new car's, so the enlargement is as it is labelled.
  const lensY = scale([0, Number(inView[0])], [LENS.bottom - 32, LENS.bottom - 152]);
  const [from, to] = [x(year) - 6, x(year + inView.length - 1) + 6];
  const top = y(values[year] ?? 0) - 4;
  const bars = (first: number, last: number): string =>
    counting(first, last)
      .map((at) => `M${x(at) - 4.5} ${y(0)}V${Math.min(y(0) - 0.4, y(values[at] ?? 0))}h9V${y(0)}Z`)
      .join('');
  return {
    height: 330,
    picture: (
      <>
        <Area
          within={[
            [from, y(0)],
            [from, Math.max(top, LENS.bottom)],
            [LENS.left + 6, LENS.bottom - 3],
            [LENS.right - 6, LENS.bottom - 3],
            [to, Math.max(top, LENS.bottom)],
            [to, y(0)],
          ]}
          tone="periods"
        />
        <path d={bars(0, values.length - 1)} class="area soft tone-principal" />
        <path d={bars(year, year + inView.length - 1)} class="area tone-principal" />
        <Ruler
          x={x}
          y={y(0) + 2}
          marks={[0, 5, 10, 15, 20, 25]}
          ticks={[29]}
          tone="periods"
          write={yearMark}
        />
        <rect
          class="lens"
          x={LENS.left}
          y={LENS.top}
          width={LENS.right - LENS.left}
          height={LENS.bottom - LENS.top}
          rx="12"
        />
        <Label at={[LENS.right - 10, LENS.top + 15]} anchor="end" tone="periods" small bare>
          Years {year} to {year + inView.length - 1}
          {year > 0 && `, drawn ${format.number(zoom, zoom.lt(10) ? 1 : 0)} times as tall`}
        </Label>
        {inView.map((value, index) => (
          <>
            <Block
              x={[lensX(index) - 24, lensX(index) + 24]}
              y={[lensY(0), lensY(value)]}
              tone="principal"
              look="soft"
              part={index ? undefined : 'end'}
            />
            <Label at={[lensX(index), lensY(0) - 11]} tone="total" small bare>
              {format.number(value, value.lt(1000) ? 2 : 0)}
            </Label>
            {index > 0 && (
              <Tile x={[lensX(index - 0.95), lensX(index - 0.05)]} y={lensY(0) + 5} part="multiplier">
                ×{format.number(multiplier)}
              </Tile>
            )}
          </>
        ))}
        <Line through={`M${lensX(0)} ${lensY(inView[0] ?? 0)}V${lensY(half)}`} tone="loss" look="curve" />
        <Line through={`M${lensX(0)} ${lensY(half)}H${lensX(halfLife)}`} tone="periods" look="curve" />
        <Dot at={[lensX(halfLife), lensY(half)]} tone="periods" />
        <Label at={[lensX(halfLife) + 76, lensY(half) - 30]} anchor="end" tone="periods" strong small bare>
          Half, after {format.number(halfLife, 1)} years
        </Label>
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: String(year),
        axis: 'x',
        place: (at) => [x(at), y(0) + 23],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
