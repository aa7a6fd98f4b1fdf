import { digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/never-zero.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler, Tile } from '../axes.tsx';
import { path, scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 22], [22, 350]);
const y = scale([0, 8000], [232, 22]);
const LENS = { left: 150, right: 356, top: 4, bottom: 178 };
const lensX = scale([0, 2], [LENS.left + 38, LENS.right - 38]);

export default view(model, ({ values, straight, loss, year, inView, multiplier, factor }, { format }) => {
  const lensY = scale([0, Number(inView[0])], [LENS.bottom - 32, LENS.top + 42]);
  const [from, to] = [x(year) - 8, x(year + 2) + 8];
  const top = y(values[year] ?? 0) - 4;
  const zoom = (lensY(0) - lensY(inView[0] ?? 0)) / (y(0) - y(8000)) / Number(factor);
  const zeroAt = straight.length - 1;
  return {
    height: 304,
    picture: (
      <>
        <Line
          through={
            path([
              [from, top],
              [LENS.left, LENS.bottom],
            ]) +
            path([
              [to, top],
              [LENS.right, LENS.bottom],
            ])
          }
          tone="periods"
          look="dashed"
        />
        {values.map((value, at) => (
          <rect
            x={x(at) - 5.5}
            y={y(value)}
            width="11"
            height={Math.max(0.4, y(0) - y(value))}
            class={`tone-principal hairline ${at >= year && at < year + inView.length ? '' : 'soft'}`}
            data-part={at === year ? 'end' : at ? undefined : 'start'}
          />
        ))}
        <Label at={[x(0) - 8, 11]} anchor="start" tone="principal" strong part="start">
          {format.sum(values[0] ?? 0)}
        </Label>
        <Line through={straight.map((value, at) => [x(at), y(value)])} tone="loss" look="curve" />
        <Dot at={[x(zeroAt), y(0)]} tone="loss" />
        <Block x={[from, to]} y={[top, y(0) + 2]} tone="periods" look="ghost" />
        <Ruler
          x={x}
          y={y(0) + 2}
          marks={[0, 5, 10, 15, 20]}
          ticks={[22]}
          tone="periods"
          write={(at) => String(at || 'Year')}
        />
        <Line
          through={[
            [8, 292],
            [26, 292],
          ]}
          tone="loss"
          look="curve"
        />
        <Label at={[32, 292]} anchor="start" tone="loss" small>
          Losing a fixed {format.sum(loss)} a year hits zero in year {zeroAt}
        </Label>

        <rect
          class="lens"
          x={LENS.left}
          y={LENS.top}
          width={LENS.right - LENS.left}
          height={LENS.bottom - LENS.top}
          rx="12"
        />
        <Label at={[LENS.left + 10, LENS.top + 13]} anchor="start" tone="periods" small bare>
          Magnified {format.number(zoom, zoom < 10 ? 1 : 0)} times
        </Label>
        {inView.map((value, index) => {
          const sides: Point = [lensX(index) - 25, lensX(index) + 25];
          return (
            <>
              <Block
                x={sides}
                y={[lensY(0), lensY(value)]}
                tone="principal"
                part={index ? undefined : 'end'}
              />
              {index > 0 && (
                <Block x={sides} y={[lensY(value), lensY(inView[index - 1] ?? 0)]} tone="rate" look="ghost" />
              )}
              <Label at={[lensX(index), lensY(value) + 10]} small reversed>
                {digits(value, format)}
              </Label>
              {index > 0 && (
                <Tile x={[lensX(index - 0.9), lensX(index - 0.1)]} y={lensY(0) + 5} part="multiplier">
                  ×{format.number(multiplier)}
                </Tile>
              )}
            </>
          );
        })}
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
